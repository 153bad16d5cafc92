package web

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/limit"
)

func testConfig(t testing.TB) Config {
	t.Helper()
	engine, err := coordgen.New(coordgen.Config{})
	if err != nil {
		t.Fatal(err)
	}
	table := filepath.Join(t.TempDir(), "countries.csv")
	if err := os.WriteFile(table, []byte("country,capital\nPeru,Lima\nChile,Santiago\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	facts, err := coordgen.OpenFacts(t.Context(), []string{table}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return Config{Engine: engine, Facts: facts, Workers: 8}
}

// call sends a request straight to the handler; headers come in pairs.
func call(s *server, method, target, body string, headers ...string) *httptest.ResponseRecorder {
	req := httptest.NewRequest(method, target, strings.NewReader(body))
	req.Host = "localhost:8080"
	for pair := range slices.Chunk(headers, 2) {
		if req.Header.Set(pair[0], pair[1]); pair[0] == "Host" {
			req.Host = pair[1]
		}
	}
	w := httptest.NewRecorder()
	s.handler().ServeHTTP(w, req)
	return w
}

func TestRequests(t *testing.T) {
	s := newServer(testConfig(t), true)
	const hi = `{"text":"Hi.","sentences":["Hi."],"formula":"0","coordinations":[]}`
	for _, c := range []struct {
		target, body string
		status       int
		want         string
	}{
		{"/v1/parse", `{"id":7,"text":"Ann and Bob left."}`, 200, `{"id":7,"text":"Ann and Bob left.","sentences":["Ann left.","Bob left."]`},
		{"/v1/parse", "{\n\"text\": \"Hi.\"\n}", 200, hi},
		{"/v1/parse?explain", `{"text":"Ann and Bob met."}`, 200, `"explanation":"[Ann] and [Bob] met.`},
		{"/v1/parse?loose=true", `{"text":"Ann and Bob met."}`, 200, `["Ann met.","Bob met."]`},
		{"/v1/generate?conj=or", `{"sentences":["Ann sings.","Bob sings."]}`, 200, `"text":"Ann or Bob sings."`},
		{"/v1/logic?grammar=dahl-mccord", `{"text":"john saw mary"}`, 200, `"logic":"saw(john,mary)"`},
		{"/v1/ask", `{"text":"What is the capital of Peru?"}`, 200, `"answer":"Lima"`},

		{"/v1/parse", `[{"text":"Hi."},{"id":"b"}]`, 200, "[" + hi + ",\n" + `{"id":"b","input":"{\"id\":\"b\"}","error":"the object has no \"text\""}]`},
		{"/v1/parse", `[]`, 200, "[]"},
		{"/v1/parse", `{"text":"Hi."}` + "\n" + `{"text":"Hi."}`, 200, hi + "\n" + hi},
		{"/v1/parse?from=text", "Hi. Hi.", 200, hi + "\n" + hi},

		{"/v1/logic?grammar=dahl-mccord", `{"text":"john saw marry"}`, 422, `{"text":"john saw marry","error":`},
		{"/v1/parse", ``, 400, "the body is empty"},
		{"/v1/parse", `{"text":`, 400, "not JSON"},
		{"/v1/parse", `[{"text":"Hi."}`, 400, "not JSON"},
		{"/v1/parse?lose=true", hi, 400, "unknown parameter"},
		{"/v1/split", hi, 404, "no such route"},
		{"/v1/parse", strings.Repeat(" ", limit.RequestBytes+1), 413, "bytes in a request"},
		{"/v1/parse", `{"text":"` + strings.Repeat("a", limit.RecordBytes) + `"}`, 413, "bytes in a record"},
		{"/v1/parse", "[" + strings.Repeat("{},", limit.RequestRecords) + "{}]", 413, "records in a request"},

		// A request cannot name a file or a program.
		{"/v1/logic?grammar=my.pl", hi, 400, "grammar must be one of english, dahl-mccord"},
		{"/v1/parse?recognizer=cat", hi, 400, "unknown parameter"},
		{"/v1/parse", `{"text":"Hi.","grammar":"my.pl","file":"a.txt","recognizer":"cat"}`, 200, hi},
	} {
		if w := call(s, "POST", c.target, c.body); w.Code != c.status || !strings.Contains(w.Body.String(), c.want) {
			t.Errorf("%s %.60q: got %d %.300s, want %d with %s", c.target, c.body, w.Code, w.Body, c.status, c.want)
		}
	}
	if w := call(s, "GET", "/v1/parse", ""); w.Code != 405 {
		t.Errorf("GET: %d", w.Code)
	}
	s.Facts = nil
	if w := call(s, "POST", "/v1/ask", hi); w.Code != 404 || !strings.Contains(w.Body.String(), "--facts") {
		t.Errorf("ask with no tables: %d %s", w.Code, w.Body)
	}
}

func TestHostAndOrigin(t *testing.T) {
	config := testConfig(t)
	for _, c := range []struct {
		loopback      bool
		header, value string
		status        int
	}{
		{true, "Host", "127.0.0.1:8080", 200},
		{true, "Host", "[::1]:8080", 200},
		{true, "Host", "other.example:8080", 403},
		{true, "Host", "localhost.other.example", 403},
		{true, "Origin", "http://localhost:8080", 200},
		{true, "Origin", "http://localhost:3000", 403},
		{true, "Origin", "null", 403},
		{true, "Sec-Fetch-Site", "cross-site", 403},
		{false, "Host", "other.example", 200},
		{false, "Origin", "http://other.example", 403},
	} {
		if w := call(newServer(config, c.loopback), "POST", "/v1/parse", `{"text":"Hi."}`, c.header, c.value); w.Code != c.status {
			t.Errorf("%+v: got %d", c, w.Code)
		}
	}
}

func TestLoadIsShed(t *testing.T) {
	config := testConfig(t)
	fill := func(c chan struct{}) {
		for range cap(c) {
			c <- struct{}{}
		}
	}
	for name, load := range map[string]func(*server){
		"requests": func(s *server) { fill(s.admitted) },
		"bytes":    func(s *server) { s.held.Add(limit.HeldBytes) },
		"workers":  func(s *server) { fill(s.working); s.timeout = time.Millisecond },
	} {
		s := newServer(config, true)
		load(s)
		before := s.held.Load()
		if w := call(s, "POST", "/v1/parse", `{"text":"Hi."}`); w.Code != 503 || w.Header().Get("Retry-After") == "" || s.held.Load() != before {
			t.Errorf("out of %s: got %d %s", name, w.Code, w.Body)
		}
		if w := call(s, "GET", "/healthz", ""); w.Code != 200 {
			t.Errorf("out of %s: health is %d", name, w.Code)
		}
	}
}

func TestConcurrentClients(t *testing.T) {
	s := newServer(testConfig(t), true)
	var clients sync.WaitGroup
	for i := range 64 {
		clients.Go(func() {
			target := []string{"/v1/parse", "/v1/parse?grammar=english"}[i%2]
			w := call(s, "POST", target, fmt.Sprintf(`{"id":%d,"text":"Ann and Bob left."}`, i))
			if want := fmt.Sprintf(`{"id":%d,"text":"Ann and Bob left.","sentences":["Ann left.","Bob left."]`, i); !strings.HasPrefix(w.Body.String(), want) {
				t.Errorf("client %d got %d %s", i, w.Code, w.Body)
			}
		})
	}
	clients.Wait()
	if len(s.admitted) > 0 || len(s.working) > 0 || s.held.Load() != 0 {
		t.Errorf("%d requests, %d workers and %d bytes are still held", len(s.admitted), len(s.working), s.held.Load())
	}
}

// start serves on a free loopback port until the test ends or stop is called.
func start(t testing.TB) (address string, stop func()) {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(t.Context())
	done, config := make(chan error), testConfig(t)
	go func() { done <- Serve(ctx, listener, config) }()
	t.Cleanup(func() {
		if err := <-done; err != nil {
			t.Error(err)
		}
	})
	return listener.Addr().String(), stop
}

func TestShutdownFinishesTheRequestInHand(t *testing.T) {
	address, stop := start(t)
	conn, err := net.Dial("tcp", address)
	if err != nil {
		t.Fatal(err)
	}
	defer conn.Close()
	const body = `{"text":"Ann and Bob left."}`
	fmt.Fprintf(conn, "POST /v1/parse HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: %d\r\n\r\n", len(body))
	if _, err := conn.Read(make([]byte, 100)); err != nil { // the handler has begun to read
		t.Fatal(err)
	}
	stop()
	time.Sleep(50 * time.Millisecond)
	fmt.Fprint(conn, body)
	if got, _ := io.ReadAll(conn); !strings.Contains(string(got), "Bob left.") || !strings.Contains(string(got), "200 OK") {
		t.Errorf("got %s", got)
	}
}

// The description is written by hand, so hold it to the routes and their answers.
func TestOpenAPI(t *testing.T) {
	s := newServer(testConfig(t), true)
	type reference struct {
		Ref string `json:"$ref"`
	}
	type content map[string]struct {
		Example json.RawMessage
		Schema  struct{ OneOf []reference }
	}
	var api struct {
		Paths map[string]struct {
			Post struct {
				Parameters  []reference
				RequestBody struct{ Content content }
				Responses   map[string]struct{ Content content }
			}
		}
		Components struct {
			Parameters map[string]struct {
				Name   string
				Schema struct{ Enum []string }
			}
			Schemas map[string]struct{ Properties map[string]any }
		}
	}
	if err := json.Unmarshal(call(s, "GET", "/openapi.json", "").Body.Bytes(), &api); err != nil {
		t.Fatal(err)
	}
	for name, r := range routes {
		post, described, query := api.Paths["/v1/"+name].Post, map[string][]string{}, "?"
		for _, ref := range post.Parameters {
			p := api.Components.Parameters[path.Base(ref.Ref)]
			if described[p.Name] = p.Schema.Enum; p.Schema.Enum == nil {
				described[p.Name], query = onOff, query+p.Name+"&"
			}
		}
		if !maps.EqualFunc(described, r.accepted(), slices.Equal) {
			t.Fatalf("%s: described as %v, but takes %v", name, described, r.accepted())
		}
		w := call(s, http.MethodPost, "/v1/"+name+query, string(post.RequestBody.Content["application/json"].Example))
		var answer map[string]any
		if err := json.Unmarshal(w.Body.Bytes(), &answer); err != nil || w.Code != 200 {
			t.Errorf("%s: its example gives %d %s", name, w.Code, w.Body)
		}
		schema := api.Components.Schemas[path.Base(post.Responses["200"].Content["application/json"].Schema.OneOf[0].Ref)]
		for key := range answer {
			if schema.Properties[key] == nil {
				t.Errorf("%s: %q is not described", name, key)
			}
		}
	}
}
