package main

import (
	"fmt"
	"log"
	"net"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/coordgen/coordgen"
	"github.com/coordgen/coordgen/internal/web"
)

func (c *console) serveCommand() *cli.Command {
	return &cli.Command{
		Name:  "serve",
		Usage: "Serve the web page and the HTTP API",
		Description: `The API takes and gives the commands' JSON; /openapi.json describes it. It has no
authentication, so put a proxy in front of any address but loopback. With --facts,
--lexicon is the tables' lexicon.

Examples:
  coordgen serve
  coordgen serve --addr 127.0.0.1:9000 --facts world/ --lexicon world.lexicon
  curl -d '{"text":"Ann and Bob left."}' localhost:8080/v1/parse`,
		Flags: slices.Concat([]cli.Flag{
			&cli.StringFlag{Name: "addr", Value: "127.0.0.1:8080", Usage: "listen at `HOST:PORT`; with no host, on loopback; port 0 picks a free one"},
			filesFlag("facts", "answer /v1/ask from the CSV file or folder `PATH`"),
			jobsFlag(),
		}, grammarFlags(builtInModel)),
		Action: c.serve,
	}
}

func (c *console) serve(ctx *cli.Context) error {
	if ctx.Args().Present() {
		return fmt.Errorf("serve takes no arguments; did you mean --addr %s?", ctx.Args().First())
	}
	config := web.Config{
		// More than the cores, so that slow records do not hold up quick ones.
		Workers: 4 * workers(ctx),
		Version: buildVersion(),
		Log:     log.New(c.err, "coordgen: ", 0),
	}
	if ctx.IsSet("jobs") {
		config.Workers = workers(ctx)
	}
	if ctx.IsSet("facts") {
		var err error
		if config.Facts, err = coordgen.OpenFacts(ctx.Context, ctx.StringSlice("facts"), ctx.StringSlice("lexicon")); err != nil {
			return err
		}
	}
	return withEngine(ctx, func(e *coordgen.Engine) error {
		listener, err := net.Listen("tcp", listenAddress(ctx.String("addr")))
		if err != nil {
			return fmt.Errorf("%w; choose another with --addr HOST:PORT", err)
		}
		config.Engine = e
		close(c.serving)
		config.Log.Printf("serving on http://%s (Ctrl-C stops it)", listener.Addr())
		return web.Serve(ctx.Context, listener, config)
	})
}

// listenAddress takes ":9000" and "9000" for loopback: the network at large
// has to be asked for by name, as 0.0.0.0.
func listenAddress(addr string) string {
	if port := strings.TrimPrefix(addr, ":"); strings.Trim(port, "0123456789") == "" {
		return "127.0.0.1:" + port
	}
	return addr
}
