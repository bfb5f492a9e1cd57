package main

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/spf13/pflag"
)

var update = flag.Bool("update", false, "write the outputs of the commands into the docs")

var consoleBlock = regexp.MustCompile("(?s)```console\n(.*?)```")

// TestDocs runs each console block of the README and the docs, in a folder that has
// only testdata in it, and compares what is printed.
func TestDocs(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("the commands of the docs are for a POSIX shell")
	}
	pages, _ := filepath.Glob("../../docs/*.md")
	commands := 0
	for _, page := range append(pages, "../../README.md") {
		text, err := os.ReadFile(page)
		folder := t.TempDir()
		if err != nil || os.CopyFS(filepath.Join(folder, "testdata"), os.DirFS("../../testdata")) != nil {
			t.Fatal("cannot set up ", page, err)
		}
		fresh := consoleBlock.ReplaceAllStringFunc(string(text), func(block string) string {
			out := "```console\n"
			for line := range strings.Lines(block) {
				if command, found := strings.CutPrefix(line, "$ "); found {
					c := exec.Command("sh", "-c", strings.Replace(command, "go run ./cmd/toric", "toric", 1))
					c.Dir = folder
					printed, _ := c.CombinedOutput() // some show a status other than 0
					out, commands = out+line+string(printed), commands+1
				}
			}
			return out + "```"
		})
		if *update {
			err = os.WriteFile(page, []byte(fresh), 0o666)
		} else if diff := cmp.Diff(string(text), fresh); diff != "" {
			t.Errorf("%s (go test ./cmd/toric -run Docs -update rewrites it):\n%s", page, diff)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if commands == 0 {
		t.Error("the docs have no commands")
	}
}

func TestTheReferenceHasEveryCommandAndFlag(t *testing.T) {
	text, err := os.ReadFile("../../docs/commands.md")
	if err != nil {
		t.Fatal(err)
	}
	root := new(session).root()
	for _, c := range append(root.Commands(), root) {
		if !strings.Contains(string(text), c.CommandPath()) {
			t.Errorf("%s is missing", c.CommandPath())
		}
		c.LocalFlags().VisitAll(func(f *pflag.Flag) {
			if !strings.Contains(string(text), "--"+f.Name) {
				t.Errorf("--%s of %s is missing", f.Name, c.CommandPath())
			}
		})
	}
}

func TestTheReadmePictureIsCurrent(t *testing.T) {
	drawn, err := exec.Command("toric", "draw", "-d", "4", "../../testdata/paper/diamond.txt").Output()
	if saved, _ := os.ReadFile("../../docs/diamond.svg"); err != nil || !cmp.Equal(textsOf(saved), textsOf(drawn)) {
		t.Errorf("docs/diamond.svg is not what toric draw gives (%v)", err)
	}
}

// textsOf leaves out the coordinates, whose last digits may differ between processors.
func textsOf(svg []byte) []string {
	return regexp.MustCompile(`>[^<\n]+<`).FindAllString(string(svg), -1)
}
