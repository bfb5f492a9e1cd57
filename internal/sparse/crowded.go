package sparse

import (
	"context"
	"math"
	"slices"

	"github.com/toric/toric/internal/csr"
	"github.com/toric/toric/internal/modmat"
	"github.com/toric/toric/internal/num"
	"github.com/toric/toric/internal/oplog"
	"github.com/toric/toric/internal/progress"
)

// What a sparse matrix fills in to is often of low rank, with small entries and many units. Fill no
// longer matters there, so its rows are stored densely, as floats, and added by the vector kernel.

// CrowdedBits bounds the entries on which Crowded works. No step takes them near 2^53.
const CrowdedBits = 12

// Crowded isolates pivots ±1, from the shortest rows first, until there are none or the entries outgrow CrowdedBits.
func Crowded(ctx context.Context, a csr.Part, trace *oplog.Trace) (csr.Part, error) {
	rows, cols := a.Dims()
	w, norms := modmat.New(rows, cols), make([]float64, rows)
	for i := range rows {
		index, value := a.Row(i)
		row := w.Row(i)
		for k, x := range value.Words() {
			row[index[k]] = float64(x)
		}
		norms[i] = modmat.Dot(row, row)
	}
	live, barren := csr.Range(0, rows), make([]bool, rows) // a barren row has been searched for a unit since it last changed
	for small := true; small; {
		if err := progress.Report(ctx, "eliminating on units", rows-len(live), rows); err != nil {
			return csr.Part{}, err
		}
		p, j := int32(-1), -1
		for _, i := range live {
			if !barren[i] && (p < 0 || norms[i] < norms[p]) {
				at := slices.IndexFunc(w.Row(int(i)), func(x float64) bool { return math.Abs(x) == 1 })
				if barren[i] = at < 0; at >= 0 {
					p, j = i, at
				}
			}
		}
		if p < 0 {
			break
		}
		by := w.Row(int(p))
		for _, i := range live {
			if row := w.Row(int(i)); i != p && row[j] != 0 {
				c := -row[j] * by[j]
				modmat.Axpy(row, c, by)
				trace.Left.Add(a.Rows[i], a.Rows[p], num.Of(int64(c)))
				norms[i], barren[i] = modmat.Dot(row, row), false
				small = small && (norms[i] < 1<<(2*CrowdedBits) || !slices.ContainsFunc(row, func(x float64) bool { return math.Abs(x) >= 1<<CrowdedBits }))
			}
		}
		for k := 0; k < cols && trace.Right != nil; k++ {
			if k != j {
				trace.Right.Add(a.Cols[k], a.Cols[j], num.Of(int64(-by[k]*by[j])))
			}
		}
		trace.Pivots = append(trace.Pivots, oplog.Pivot{Row: a.Rows[p], Col: a.Cols[j], Value: num.Of(int64(by[j]))})
		live = slices.DeleteFunc(live, func(i int32) bool { return i == p || norms[i] == 0 })
	}
	rest := num.Fill(len(live), cols, func(k, j int) num.Int { return num.Of(int64(w.Data[int(live[k])*w.Stride+j])) })
	return csr.Part{Matrix: csr.FromGrid(rest), Rows: csr.Pick(a.Rows, live), Cols: a.Cols}, nil
}
