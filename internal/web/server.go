// Package web serves the page and the HTTP API.
package web

import (
	"context"
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"log"
	"net"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/limit"
)

//go:embed page
var files embed.FS

// Config says what a server answers with.
type Config struct {
	Engine  *coordgen.Engine // unless a request names a bundled grammar
	Facts   *coordgen.Facts  // nil for no /v1/ask
	Workers int              // records worked on at once
	Version string
	Log     *log.Logger
}

type server struct {
	Config
	loopback bool
	timeout  time.Duration
	bundled  map[string]func() (*coordgen.Engine, error)

	admitted chan struct{} // one for each request in hand
	working  chan struct{} // one for each record being worked on
	held     atomic.Int64  // bytes of the bodies in hand
}

func newServer(config Config, loopback bool) *server {
	s := &server{
		Config: config, loopback: loopback, timeout: limit.RequestSeconds * time.Second,
		bundled:  map[string]func() (*coordgen.Engine, error){},
		admitted: make(chan struct{}, limit.Requests),
		working:  make(chan struct{}, config.Workers),
	}
	for _, name := range parameters["grammar"] {
		s.bundled[name] = sync.OnceValues(func() (*coordgen.Engine, error) { return coordgen.New(coordgen.Config{Grammar: name}) })
	}
	return s
}

// Serve answers on the listener until ctx ends, and then finishes the requests in hand.
func Serve(ctx context.Context, listener net.Listener, config Config) error {
	address, _ := listener.Addr().(*net.TCPAddr)
	s := newServer(config, address != nil && address.IP.IsLoopback())
	httpServer := &http.Server{
		Handler:           s.handler(),
		ErrorLog:          config.Log,
		MaxHeaderBytes:    32 << 10,
		ReadHeaderTimeout: s.timeout / 6,
		ReadTimeout:       s.timeout,
		WriteTimeout:      2 * s.timeout,
		IdleTimeout:       4 * s.timeout,
	}
	failed := make(chan error, 1)
	go func() { failed <- httpServer.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), s.timeout)
	defer cancel()
	if err := httpServer.Shutdown(grace); !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	return httpServer.Close()
}

func (s *server) handler() http.Handler {
	page, _ := fs.Sub(files, "page") // the name is valid
	mux := http.NewServeMux()
	entries, _ := fs.ReadDir(page, ".")
	for _, entry := range entries {
		mux.Handle("GET /"+entry.Name(), http.FileServerFS(page))
	}
	mux.Handle("GET /{$}", http.FileServerFS(page))
	mux.HandleFunc("GET /healthz", s.health)
	for name, r := range routes {
		mux.HandleFunc("/v1/"+name, func(w http.ResponseWriter, req *http.Request) { s.serve(w, req, r) })
	}
	mux.HandleFunc("/v1/", func(w http.ResponseWriter, _ *http.Request) {
		refuse(w, http.StatusNotFound, "no such route; /openapi.json lists them")
	})
	return s.guard(mux)
}

func (s *server) health(w http.ResponseWriter, _ *http.Request) {
	writeJSON(w, http.StatusOK, map[string]any{"status": "ok", "version": s.Version, "ask": s.Facts != nil})
}

func refuse(w http.ResponseWriter, status int, format string, args ...any) {
	writeJSON(w, status, map[string]string{"error": fmt.Sprintf(format, args...)})
}

func writeJSON(w http.ResponseWriter, status int, value any) {
	begin(w, status, "application/json")
	json.NewEncoder(w).Encode(value) // a client that has gone cannot be told
}

func begin(w http.ResponseWriter, status int, contentType string) {
	w.Header().Set("Content-Type", contentType)
	if status == http.StatusServiceUnavailable {
		w.Header().Set("Retry-After", "1")
	}
	w.WriteHeader(status)
}
