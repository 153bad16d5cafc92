package web

import (
	"errors"
	"io"
	"net/http"
	"net/netip"
	"net/url"
	"strings"

	"github.com/coordgen/coordgen/internal/limit"
)

// policy lets the page load only its own files, so that nothing typed into it can run.
const policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

// guard keeps other sites' pages from using the server through a visitor's
// browser. On loopback such a page can also point its own name at 127.0.0.1,
// and only the Host header gives that away.
func (s *server) guard(next http.Handler) http.Handler {
	crossOrigin := http.NewCrossOriginProtection()
	return http.HandlerFunc(func(w http.ResponseWriter, req *http.Request) {
		w.Header().Set("Content-Security-Policy", policy)
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cache-Control", "no-cache")
		origin := req.Header.Get("Origin")
		switch {
		case s.loopback && !isLoopback(req.Host):
			refuse(w, http.StatusForbidden, "this server is on loopback, and answers only to localhost, 127.0.0.1 or [::1]")
		case s.loopback && origin != "" && !strings.EqualFold(origin, "http://"+req.Host), crossOrigin.Check(req) != nil:
			refuse(w, http.StatusForbidden, "requests from other origins are refused")
		default:
			next.ServeHTTP(w, req)
		}
	})
}

func isLoopback(hostPort string) bool {
	host := (&url.URL{Host: hostPort}).Hostname()
	ip, err := netip.ParseAddr(host)
	return strings.EqualFold(host, "localhost") || err == nil && ip.IsLoopback()
}

var errBusy = errors.New("the server is busy; try again shortly")

// A meteredBody counts what is read towards the bytes that the server holds.
type meteredBody struct {
	io.Reader
	server *server
	read   int64
}

func (b *meteredBody) Read(p []byte) (int, error) {
	n, err := b.Reader.Read(p)
	b.read += int64(n)
	if b.server.held.Add(int64(n)) > limit.HeldBytes {
		return n, errBusy
	}
	return n, err
}

func (b *meteredBody) release() { b.server.held.Add(-b.read) }
