package apitest

import (
	"encoding/json"
	"fmt"
	"go/parser"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

type notebook struct {
	Cells    []cell          `json:"cells"`
	Metadata json.RawMessage `json:"metadata"`
	Major    int             `json:"nbformat"`
	Minor    int             `json:"nbformat_minor"`
}

type cell struct {
	Kind     string    `json:"cell_type"`
	Count    int       `json:"execution_count,omitempty"`
	Metadata struct{}  `json:"metadata"`
	Outputs  *[]output `json:"outputs,omitempty"`
	Source   []string  `json:"source"`
}

type output struct {
	Data     map[string][]string `json:"data"`
	Count    int                 `json:"execution_count"`
	Metadata struct{}            `json:"metadata"`
	Kind     string              `json:"output_type"`
}

// display does what the kernel does with the value of a cell's last line.
const display = `
func display(cell int, value any) {
	data := map[string]string{"text/plain": fmt.Sprint(value)}
	if v, ok := value.(interface{ HTML() string }); ok {
		data["text/html"] = v.HTML()
	}
	if v, ok := value.(interface{ Latex() string }); ok {
		data["text/latex"] = v.Latex()
	}
	if v, ok := value.(interface{ SVG() string }); ok {
		data["image/svg+xml"] = v.SVG()
	}
	shown[cell] = data
}

var shown = map[int]map[string]string{}
`

// program makes one Go program of the cells. The first has the imports.
func (n *notebook) program() string {
	var imports, body string
	for k, c := range n.Cells {
		if c.Kind != "code" {
			continue
		}
		last := c.Source[len(c.Source)-1]
		if _, err := parser.ParseExpr(last); err == nil {
			body += fmt.Sprintf("%sdisplay(%d, %s)\n", strings.Join(c.Source[:len(c.Source)-1], ""), k, last)
		} else if imports == "" {
			imports = strings.Join(c.Source, "")
		} else {
			body += strings.Join(c.Source, "") + "\n"
		}
	}
	return "package main\nimport (\"encoding/json\"; \"os\")\n" + imports + display + "func main() {\n" + body + "json.NewEncoder(os.Stdout).Encode(shown)\n}\n"
}

func TestTheNotebookShowsWhatItsCellsGive(t *testing.T) {
	const path = "../../docs/tutorial.ipynb"
	var saved, fresh notebook
	if text, err := os.ReadFile(path); err != nil || json.Unmarshal(text, &saved) != nil || json.Unmarshal(text, &fresh) != nil {
		t.Fatal("the notebook does not open ", err)
	}
	source := filepath.Join(t.TempDir(), "main.go")
	if err := os.WriteFile(source, []byte(saved.program()), 0o666); err != nil {
		t.Fatal(err)
	}
	var shown map[int]map[string]string
	if err := json.Unmarshal([]byte(goTool(t, "run", source)), &shown); err != nil || len(shown) == 0 {
		t.Fatal("the cells show nothing ", err)
	}
	count := 0
	for k := range fresh.Cells {
		c := &fresh.Cells[k]
		if c.Kind != "code" {
			continue
		}
		count++
		if c.Count, c.Outputs = count, &[]output{}; shown[k] != nil {
			data := map[string][]string{}
			for kind, text := range shown[k] {
				data[kind] = slices.Collect(strings.Lines(text))
			}
			c.Outputs = &[]output{{Data: data, Count: count, Kind: "execute_result"}}
		}
	}
	// The coordinates of a picture may differ between processors.
	pictures := cmp.FilterValues(func(a, b string) bool { return strings.Contains(a, `="`) && strings.Contains(b, `="`) },
		cmp.Comparer(func(a, b string) bool { return strings.Count(a, "<") == strings.Count(b, "<") }))
	if *update {
		var text strings.Builder
		encoder := json.NewEncoder(&text)
		encoder.SetIndent("", " ")
		encoder.SetEscapeHTML(false)
		if encoder.Encode(fresh) != nil || os.WriteFile(path, []byte(text.String()), 0o666) != nil {
			t.Fatal("the notebook cannot be written")
		}
	} else if diff := cmp.Diff(saved, fresh, pictures); diff != "" {
		t.Errorf("go test ./internal/apitest -update rewrites the outputs:\n%s", diff)
	}
}
