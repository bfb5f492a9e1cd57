package main

import (
	"context"
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/toric/toric/toric"
)

// A bar appears only after quietStart, so that quick runs show none.
const (
	quietStart  = 500 * time.Millisecond
	redrawEvery = 100 * time.Millisecond
)

// bar shows progress on a terminal. A nil bar shows nothing.
type bar struct {
	mu     sync.Mutex
	next   time.Time
	closed bool
	stage  string
	total  int64
	shown  *progressbar.ProgressBar
}

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

func newBar() *bar {
	if !isTerminal(os.Stderr) {
		return nil
	}
	return &bar{next: time.Now().Add(quietStart)}
}

// attach returns a context that reports to the bar, if there is a terminal to show it on.
func (b *bar) attach(ctx context.Context) context.Context {
	if b == nil {
		return ctx
	}
	return toric.WithProgress(ctx, b.report)
}

func (b *bar) report(stage string, done, total int64) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.closed || time.Now().Before(b.next) {
		return
	}
	b.next = time.Now().Add(redrawEvery)
	if b.shown == nil || stage != b.stage || total != b.total {
		b.clear()
		b.stage, b.total = stage, total
		if total <= done {
			total = -1 // a spinner
		}
		b.shown = progressbar.NewOptions64(total, progressbar.OptionSetWriter(os.Stderr), progressbar.OptionSetDescription(stage),
			progressbar.OptionShowCount(), progressbar.OptionSetWidth(24), progressbar.OptionSetPredictTime(false),
			progressbar.OptionSetElapsedTime(false), progressbar.OptionSetSpinnerChangeInterval(0))
	}
	b.shown.Set64(done) // a bar that cannot be drawn is no reason to stop
}

func (b *bar) clear() {
	if b.shown != nil {
		b.shown.Clear()
		b.shown = nil
	}
}

// hide takes the bar off the screen until the next report.
func (b *bar) hide() {
	if b != nil {
		b.mu.Lock()
		defer b.mu.Unlock()
		b.clear()
	}
}

// close takes it off for good.
func (b *bar) close() {
	if b != nil {
		b.mu.Lock()
		defer b.mu.Unlock()
		b.clear()
		b.closed = true
	}
}
