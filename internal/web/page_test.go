package web

import (
	"context"
	"flag"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/coordgen/coordgen/internal/testenv"
)

var screenshots = flag.String("screenshots", "", "save pictures of the page in this `folder`")

// A browser drives the page in Chromium.
type browser struct {
	*testing.T
	ctx context.Context
}

func openPage(t *testing.T) browser {
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(testenv.Program(t, "chromium")), chromedp.WSURLReadTimeout(time.Minute))
	address, _ := start(t)
	ctx, cancel := context.WithTimeout(context.Background(), 3*time.Minute)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	b := browser{t, ctx}
	b.do(chromedp.EmulateViewport(1100, 800), chromedp.Navigate("http://"+address))
	return b
}

func (b browser) do(actions ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	get(b, chromedp.Steps(actions...))
}

func get[T any](b browser, action chromedp.Action[T]) T {
	b.Helper()
	value, err := chromedp.Run(b.ctx, action)
	if err != nil {
		b.Fatal(err)
	}
	return value
}

var script = chromedp.Evaluate[chromedp.Void]

func (b browser) prefer(scheme string) {
	features := []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}
	if _, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features}); err != nil {
		b.Fatal(err)
	}
}

// expect waits until the page is at rest and the condition holds.
func (b browser) expect(condition string) {
	b.Helper()
	holds := `{const $ = s => document.querySelector(s), text = s => $(s)?.innerText ?? "";
		$("main").ariaBusy == "false" && Boolean(` + condition + `)}`
	for deadline := time.Now().Add(20 * time.Second); time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		if get(b, chromedp.Evaluate[bool](holds)) {
			return
		}
	}
	b.Fatalf("never true: %s\n%s", condition, get(b, chromedp.Evaluate[string](`document.body.innerText`)))
}

// retype replaces the text by keyboard.
func (b browser) retype(text string) {
	b.do(script(`document.querySelector("#text").select()`), chromedp.Focus("#text"), chromedp.KeyEvent(text))
}

func (b browser) shoot(name string) {
	if *screenshots == "" {
		return
	}
	png := get(b, chromedp.FullScreenshot(100))
	if err := os.WriteFile(filepath.Join(*screenshots, name+".png"), png, 0o644); err != nil {
		b.Fatal(err)
	}
}

func TestPage(t *testing.T) {
	b := openPage(t)
	b.expect(`text("#answer").includes("Mary liked chocolate.") && document.querySelectorAll("#union .plane").length == 4`)
	b.expect(`text("#logic").includes("liked") && $("#tree svg")`)
	b.expect(`performance.getEntriesByType("resource").every(r => r.name.startsWith(location.origin))`)
	b.shoot("desktop")

	b.retype("🙂 Hi. Ann and Bob met, and left. Tom or Sue will sign it.")
	b.expect(`text("mark.kept") == "Ann" && text("#answer").includes("collective") && text("#answer").includes("One of these")`)
	b.do(chromedp.Focus(".record:last-child .show"), chromedp.KeyEvent(kb.Enter))
	b.expect(`$("#union svg").textContent.includes("Sue will sign it.")`)
	b.shoot("several")

	b.retype(`Ann and Bob typed <img src=x> 🙂 and </text><b id=made>.`)
	b.expect(`text("#answer .sentence") == $("#text").value && !$("#made") && !$("main img")`)

	b.do(chromedp.Focus(`[value=split]`), chromedp.KeyEvent(kb.ArrowRight))
	b.expect(`text("#answer h2") == "JOINED" && text("#readings").includes("changes the meaning")`)
	b.do(chromedp.Click(chromedp.Search(`//button[.="Gapping"]`)))
	b.expect(`/and Mary,? chocolate/.test(text("#answer")) && $("#union [stroke-dasharray]")`)

	b.prefer("dark")
	b.expect(`getComputedStyle($("#union text.ink")).fill == getComputedStyle(document.body).color && getComputedStyle(document.body).color == "rgb(233, 237, 242)"`)
	b.shoot("dark")

	b.do(chromedp.Focus(`[value=join]`), chromedp.KeyEvent(kb.ArrowRight))
	b.retype("What is the capital of Peru?")
	b.expect(`text("#answer .sentence") == "Lima"`)

	b.prefer("light")
	b.do(chromedp.EmulateViewport(375, 700, chromedp.EmulateMobile, chromedp.EmulateScale(2)), chromedp.Reload())
	b.expect(`$("#union svg") && document.documentElement.scrollWidth <= 375`)
	b.shoot("phone")

	// Every example gives an answer, but for the one that the paper stars.
	for _, mode := range []string{"split", "join"} {
		examples := get(b, chromedp.Evaluate[int](`document.querySelector("[value=`+mode+`]").click(); window.left = [...document.querySelectorAll(".shelf button")]; left.length`))
		for range examples {
			b.do(script(`window.example = left.shift(); example.click()`))
			b.expect(`$("#problem").hidden && (example.innerText == "Unlike phrases" ? $("#answer .error") : !$("#answer .error") && $("#union svg"))`)
		}
	}
}
