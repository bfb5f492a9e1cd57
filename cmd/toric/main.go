// Toric solves binomial systems exactly, and computes Smith forms, kernels and toric ideals.
// Run "toric help" for its commands.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/toric/toric/toric"
)

// The exit statuses.
const (
	exitDone        = 0
	exitFalse       = 1
	exitBadInput    = 2
	exitLimit       = 3
	exitBug         = 70
	exitInterrupted = 130
)

// version is reported when the build has none of its own.
const version = "0.1.0"

func main() { os.Exit(run()) }

func run() int {
	paceCollector()
	// A closed pipe then shows as an error of writing, which ends the command quietly.
	signal.Ignore(syscall.SIGPIPE)
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	s := new(session)
	command, err := s.root().ExecuteContextC(ctx)
	if err == nil {
		return s.status
	}
	status, message := explain(err)
	if !s.started {
		message += fmt.Sprintf("\nRun '%s --help' for usage.", command.CommandPath())
	}
	fmt.Fprintln(os.Stderr, "toric:", message)
	return status
}

func explain(err error) (status int, message string) {
	switch {
	case errors.Is(err, context.Canceled):
		return exitInterrupted, "interrupted"
	case errors.Is(err, context.DeadlineExceeded):
		return exitLimit, "the time of --timeout ran out before the answer was complete"
	case errors.Is(err, toric.ErrLimit):
		return exitLimit, err.Error()
	case errors.Is(err, toric.ErrCheck):
		return exitBug, "a self-check failed, which is a bug in toric: " + err.Error()
	}
	return exitBadInput, err.Error()
}

func buildVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok && strings.HasPrefix(info.Main.Version, "v") && !strings.HasPrefix(info.Main.Version, "v0.0.0") {
		return strings.TrimPrefix(info.Main.Version, "v")
	}
	return version
}

func (s *session) root() *cobra.Command {
	root := &cobra.Command{
		Use:   "toric",
		Short: "Exact answers for binomial systems, labelled graphs and integer matrices",
		Long: `toric solves binomial equations exactly, over the roots of unity and beyond, and
computes Smith forms, kernels and toric ideals.

The input is a file, standard input, or -e TEXT. Its format is told from the content.

Exit status: 0 done; 1 no solution, or a claim or check is false; 2 bad input or usage;
3 a limit or --timeout was reached; 130 interrupted.`,
		Example: `  toric solve -d 4 -e 'a*b = i; b*c = -1; c*a = i'
  toric solve -e 'x^2*y = 2'
  toric snf -e '[2,4;6,9]' --multipliers
  toric verify --family complete:3..8 -d 2..12`,
		Version: buildVersion(), SilenceUsage: true, SilenceErrors: true,
	}
	flags := root.PersistentFlags()
	flags.BoolVar(&s.json, "json", false, "print one JSON object")
	flags.StringVarP(&s.outputPath, "output", "o", "", "write to this `file`, wholly or not at all")
	flags.Var((*duration)(&s.timeout), "timeout", "stop after this long, as in 30s or 5m")
	flags.Var(&s.limits, "max", "raise a limit on the input: bytes, decompressed, dimension, digits, exponent or nesting")
	root.AddCommand(s.solve(), s.incidence(), s.snf(), s.hnf(), s.kernel(), s.implicitize(), s.verify(), s.check(), s.draw(), s.convert())
	return root
}
