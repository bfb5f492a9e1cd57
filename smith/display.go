package smith

import (
	"fmt"

	"github.com/toric/toric/internal/csr"
	"github.com/toric/toric/internal/show"
)

// String returns the shape, the rank and the invariant factors, elided if they are many or long.
func (f *Form) String() string {
	rows, cols := f.Dims()
	return fmt.Sprintf("Smith form of a %d × %d matrix of rank %d: %s", rows, cols, f.Rank(), show.Runs(f.raw().Runs(), show.Few, show.Int))
}

// Latex returns S for a notebook.
func (f *Form) Latex() string { return "$$U A V = " + show.LatexMatrix((*csr.Matrix)(f.S())) + "$$" }

// String returns H, elided if it is large.
func (f *HermiteForm) String() string {
	return fmt.Sprintf("Hermite form of rank %d:\n%v", f.rank, f.H())
}

// Latex returns H for a notebook.
func (f *HermiteForm) Latex() string { return "$$U A = " + show.LatexMatrix(f.h) + "$$" }

func (c *Coset) card() show.Card {
	if !c.Solvable() {
		return show.Card{Title: "No integer solution", Notes: []string{
			fmt.Sprintf("Witness: %v, modulo %s", c.Witness(), show.Int(c.raw.Modulus)),
		}}
	}
	n, _ := c.raw.Kernel.Dims()
	card := show.Card{Title: "Integer solutions, with " + show.N(n, "generator"), Table: [][]string{{"", "vector"}, {"particular", c.Particular().String()}}}
	for k := range min(n, show.Few) {
		card.Table = append(card.Table, []string{fmt.Sprint("generator ", k+1), show.Vector(c.raw.Kernel.RowVector(k))})
	}
	return card
}

// String returns one solution and the first generators, or the witness.
func (c *Coset) String() string { return c.card().String() }

// HTML returns the same for a notebook.
func (c *Coset) HTML() string { return c.card().HTML() }
