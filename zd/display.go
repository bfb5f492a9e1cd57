package zd

import "github.com/toric/toric/internal/show"

func (c *Coset) card() show.Card {
	set := c.raw()
	modulo := " modulo " + show.Int(set.Modulus())
	if !c.Solvable() {
		return show.Card{Title: "No solution" + modulo, Notes: []string{"Witness: " + c.Witness().String()}}
	}
	vectors, orders := set.Generators()
	card := show.Card{Title: show.Count(set.Count(), "solution") + modulo, Table: [][]string{{"", "vector"}, {"particular", c.Particular().String()}}}
	for k := range min(orders.Len(), show.Few) {
		card.Table = append(card.Table, []string{"order " + show.Int(orders.At(k)), show.Vector(vectors.RowVector(k))})
	}
	if orders.Len() > show.Few {
		card.Notes = []string{show.N(orders.Len(), "generator") + " in all"}
	}
	return card
}

// String returns the count, one solution and the first generators, or the witness.
func (c *Coset) String() string { return c.card().String() }

// HTML returns the same for a notebook.
func (c *Coset) HTML() string { return c.card().HTML() }
