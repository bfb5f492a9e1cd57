//go:build plugins

package apitest

import (
	"fmt"
	"go/token"
	"os"
	"path"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// TestPlugin does what gophernotes does on an import: it builds a plugin that holds every exported function
// and type as a reflect value, and loads it in a program that knows none of the packages.
func TestPlugin(t *testing.T) {
	imports, entries := "", ""
	for _, p := range public {
		imports += fmt.Sprintf("import %q\n", module+p)
		api := exported(t, token.NewFileSet(), p)
		for _, f := range functions(api) {
			if f.Recv == "" {
				entries += fmt.Sprintf("\"%s.%s\": reflect.ValueOf(%[1]s.%[2]s),\n", path.Base(p), f.Name)
			}
		}
		for _, kind := range api.Types {
			entries += fmt.Sprintf("\"%s.%s\": reflect.ValueOf(new(%[1]s.%[2]s)),\n", path.Base(p), kind.Name)
		}
	}
	source, library := filepath.Join(t.TempDir(), "exports.go"), filepath.Join(t.TempDir(), "exports.so")
	text := "package main\nimport \"reflect\"\n" + imports + "var Exports = map[string]reflect.Value{\n" + entries + "}\n"
	if err := os.WriteFile(source, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	goTool(t, "build", "-buildmode=plugin", "-o", library, source)
	// The last line is the determinant of I + 1001·J of order 60, which goes through the assembly.
	want := "[[0 1 1] [2 3 3]]\n$$U A V = \\left(\\begin{array}{rr}1 & 0 \\\\ 0 & 6\\end{array}\\right)$$\n2\nb – c – a – b\n0\ntrue\n60061\n"
	if diff := cmp.Diff(want, goTool(t, "run", "testdata/host.go", library)); diff != "" {
		t.Error(diff)
	}
}
