package web

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"

	"github.com/coordgen/coordgen/internal/input"
	"github.com/coordgen/coordgen/internal/limit"
	"github.com/coordgen/coordgen/internal/task"
)

var (
	errLongBody   = &limit.Error{What: "bytes in a request", Most: limit.RequestBytes}
	errLongBatch  = &limit.Error{What: "records in a request", Most: limit.RequestRecords}
	errLongTime   = &limit.Error{What: "seconds for a request", Most: limit.RequestSeconds}
	errEmptyBody  = errors.New(`the body is empty; send JSON such as {"text":"Ann and Bob left."}`)
	errNoAskRoute = errors.New("this server has no tables; start it with --facts")
)

// serve answers one request to a route.
func (s *server) serve(w http.ResponseWriter, req *http.Request, r route) {
	if req.Method != http.MethodPost {
		w.Header().Set("Allow", http.MethodPost)
		refuse(w, http.StatusMethodNotAllowed, "use POST")
		return
	}
	select {
	case s.admitted <- struct{}{}:
		defer func() { <-s.admitted }()
	default:
		refuse(w, http.StatusServiceUnavailable, "%v", errBusy)
		return
	}
	ctx, cancel := context.WithTimeout(req.Context(), s.timeout)
	defer cancel()
	body := &meteredBody{Reader: http.MaxBytesReader(w, req.Body, limit.RequestBytes), server: s}
	defer body.release()

	answer, shape, err := s.prepare(req, r)
	var b batch
	if err == nil {
		b, err = readBatch(body, shape)
	}
	if err != nil {
		refuse(w, statusOf(err, http.StatusBadRequest), "%v", err)
		return
	}
	s.respond(ctx, w, b, answer)
}

// prepare reads the query and the headers.
func (s *server) prepare(req *http.Request, r route) (task.Func[any], input.Options, error) {
	shape := r.shape
	q, err := r.readQuery(req.URL.RawQuery)
	engine := s.Engine
	if err == nil && q.Has("grammar") {
		engine, err = s.bundled[q.Get("grammar")]()
	}
	if err != nil {
		return nil, shape, err
	}
	shape.Name, shape.Format = "body", input.Format(q.Get("from"))
	if kind := req.Header.Get("Content-Type"); shape.Format == "" && (strings.Contains(kind, "ndjson") || strings.Contains(kind, "jsonl")) {
		shape.Format = input.JSONL
	}
	answer := r.answer(s, engine, q)
	switch {
	case answer == nil:
		err = errNoAskRoute
	case req.ContentLength > limit.RequestBytes:
		err = errLongBody
	}
	return answer, shape, err
}

func statusOf(err error, otherwise int) int {
	switch {
	case errors.Is(err, errBusy), errors.Is(err, errLongTime):
		return http.StatusServiceUnavailable
	case errors.Is(err, errLongBody), errors.Is(err, errLongBatch), errors.Is(err, input.ErrTooLong):
		return http.StatusRequestEntityTooLarge
	case errors.Is(err, errNoAskRoute):
		return http.StatusNotFound
	}
	return otherwise
}

// A batch is the records of a request, whose answers come back in the same form.
type batch struct {
	records []input.Record
	form    form
}

type form int

const (
	single form = iota
	array
	jsonLines
)

func readBatch(body io.Reader, shape input.Options) (batch, error) {
	data, err := io.ReadAll(body)
	if _, tooLong := errors.AsType[*http.MaxBytesError](err); tooLong {
		return batch{}, errLongBody
	} else if err != nil {
		return batch{}, err
	}
	if shape.Format != "" {
		return readFile(data, shape)
	}
	data = bytes.TrimSpace(bytes.TrimPrefix(data, []byte("\uFEFF")))
	firstLine, _, several := bytes.Cut(data, []byte("\n"))
	switch {
	case len(data) == 0:
		return batch{}, errEmptyBody
	case data[0] == '[':
		return readArray(data, shape)
	case several && json.Valid(firstLine):
		shape.Format = input.JSONL
		return readFile(data, shape)
	}
	record := input.Object(data, shape)
	return batch{[]input.Record{record}, single}, record.Err
}

func readArray(data []byte, shape input.Options) (batch, error) {
	if !json.Valid(data) {
		return batch{}, input.Object(data, shape).Err // which says where it goes wrong
	}
	b := batch{form: array}
	decoder := json.NewDecoder(bytes.NewReader(data))
	_, err := decoder.Token() // "["
	for err == nil && decoder.More() {
		if len(b.records) == limit.RequestRecords {
			return batch{}, errLongBatch
		}
		var item json.RawMessage
		err = decoder.Decode(&item)
		b.records = append(b.records, input.Object(item, shape))
	}
	return b, err
}

func readFile(data []byte, shape input.Options) (batch, error) {
	reader, err := input.NewReader(bytes.NewReader(data), shape)
	if err != nil {
		return batch{}, err
	}
	b := batch{form: jsonLines}
	for record := range reader.Records() {
		if len(b.records) == limit.RequestRecords {
			return batch{}, errLongBatch
		}
		b.records = append(b.records, record)
	}
	return b, reader.Err()
}

// respond writes each answer as it comes, since a batch's answers can be a
// thousand times its size.
func (s *server) respond(ctx context.Context, w http.ResponseWriter, b batch, answer task.Func[any]) {
	switch b.form {
	case single:
		line, err := s.work(ctx, b.records[0], answer)
		status := http.StatusOK
		if err != nil {
			status = statusOf(err, http.StatusUnprocessableEntity)
		}
		begin(w, status, "application/json")
		w.Write(line)
		return
	case array:
		begin(w, http.StatusOK, "application/json")
		fmt.Fprint(w, "[")
		defer fmt.Fprintln(w, "]")
	default:
		begin(w, http.StatusOK, "application/x-ndjson")
	}
	for i, record := range b.records {
		line, _ := s.work(ctx, record, answer) // the line holds any error
		if b.form == array {
			if line = bytes.TrimSuffix(line, []byte("\n")); i < len(b.records)-1 {
				line = append(line, ",\n"...)
			}
		}
		if _, err := w.Write(line); err != nil {
			return
		}
	}
}

// work answers a record when a worker is free. Workers are taken a record at a
// time, so that a long batch does not keep others waiting.
func (s *server) work(ctx context.Context, r input.Record, answer task.Func[any]) ([]byte, error) {
	var value any
	err := ctx.Err()
	if err == nil {
		select {
		case s.working <- struct{}{}:
			value, err = answer.Do(ctx, r)
			<-s.working
		case <-ctx.Done():
			err = ctx.Err()
		}
	}
	if err != nil && ctx.Err() != nil {
		err = errLongTime
	}
	return task.JSON(r, value, err), err
}
