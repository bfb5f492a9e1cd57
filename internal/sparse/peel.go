// Package sparse eliminates on sparse integer matrices, and records what it does in a trace.
//
// Every function takes a part of a matrix, isolates pivots by unimodular row and column
// operations, and returns the part that is left.
package sparse

import (
	"context"
	"slices"

	"github.com/toric/toric/internal/csr"
	"github.com/toric/toric/internal/num"
	"github.com/toric/toric/internal/oplog"
	"github.com/toric/toric/internal/progress"
)

// Peeling makes redundant rows cheap. Read each row as an equation. A column is open until
// it is either declared free, or defined: a row in which it is the last open column, with
// coefficient ±1, expresses it in the free columns. No row is changed while this spreads, so
// there is no fill. In the end every other row is rewritten in the free columns, once, by
// substitution; in a tall system most of them vanish or repeat. This is the Schur complement
// of a unit triangular block, as in structured Gaussian elimination (LaMacchia and Odlyzko).

// A definition that is longer or larger than this is refused, and its row waits for the next stage.
const (
	longestDefinition = 256
	definitionBits    = 16
)

type peeler struct {
	csr.Part
	trace   *oplog.Trace
	columns csr.ColumnIndex
	open    []int32   // by row: its number of open columns, or -1 once it has defined one
	ready   []int32   // queue of the rows that have come down to one open column
	waiting [][]int32 // waiting[k] has the rows that once had k open columns; the last has all longer ones
	state   []column
	free    []int32 // the free columns, as columns of the whole matrix
	index   []int32 // the definitions, end to end, over the free columns
	value   num.Vec
	sum     *csr.Accumulator
}

// column is the value of a column in the free ones: index[from:from+size].
type column struct {
	from  int
	size  int32
	pivot int32 // the defining row, or one of the constants below
}

const (
	isOpen = -1
	isFree = -2
)

// Peel isolates unit pivots that cause no fill, and returns the rest without zero or repeated rows.
func Peel(ctx context.Context, a csr.Part, trace *oplog.Trace) (csr.Part, error) {
	rows, cols := a.Dims()
	p := &peeler{
		Part: a, trace: trace, columns: a.Columns(), open: make([]int32, rows), ready: make([]int32, 0, rows),
		waiting: make([][]int32, 16), state: make([]column, cols), sum: csr.NewAccumulator(cols, num.Int{}),
		index: make([]int32, 0, cols), value: num.MakeVec(0, cols),
	}
	trace.Pivots = slices.Grow(trace.Pivots, min(rows, cols))
	for j := range p.state {
		p.state[j].pivot = isOpen
	}
	start, _, _ := a.Arrays()
	for i := rows - 1; i >= 0; i-- {
		p.open[i] = int32(start[i+1] - start[i])
		p.file(int32(i))
	}
	for next, scan := 0, 0; scan < cols; {
		for ; next < len(p.ready); next++ {
			if next%4096 == 4095 {
				if err := progress.Report(ctx, "peeling", next, rows); err != nil {
					return csr.Part{}, err
				}
			}
			if i := p.ready[next]; p.open[i] == 1 {
				p.define(i)
			}
		}
		if j := p.nearlyDefined(); j >= 0 {
			p.release(j)
			continue
		}
		for ; scan < cols; scan++ {
			if p.state[scan].pivot == isOpen {
				p.release(int32(scan))
			}
		}
	}
	return p.rest(ctx)
}

// file puts a row on the list for its number of open columns.
func (p *peeler) file(i int32) {
	switch k := min(int(p.open[i]), len(p.waiting)-1); {
	case k == 1:
		p.ready = append(p.ready, i)
	case k > 1:
		p.waiting[k] = append(p.waiting[k], i)
	}
}

// nearlyDefined returns the busiest open column of a row with the fewest open columns, or -1.
func (p *peeler) nearlyDefined() int32 {
	for k := range p.waiting {
		for list := &p.waiting[k]; len(*list) > 0; {
			i := (*list)[len(*list)-1]
			*list = (*list)[:len(*list)-1]
			if int(p.open[i]) < k {
				continue
			}
			best := int32(-1)
			index, _ := p.Row(int(i))
			for _, j := range index {
				if p.state[j].pivot == isOpen && (best < 0 || len(p.columns.Rows(j)) > len(p.columns.Rows(best))) {
					best = j
				}
			}
			return best
		}
	}
	return -1
}

func (p *peeler) release(j int32) {
	from := len(p.index)
	p.index = append(p.index, int32(len(p.free)))
	p.value.Append(num.One)
	p.free = append(p.free, p.Cols[j])
	p.close(j, from, isFree)
}

func (p *peeler) close(j int32, from int, pivot int32) {
	p.state[j] = column{from, int32(len(p.index) - from), pivot}
	for _, i := range p.columns.Rows(j) {
		if p.open[i]--; p.open[i] > 0 {
			p.file(i)
		}
	}
}

// define uses row i to define its one open column, if it can.
func (p *peeler) define(i int32) {
	index, value := p.Row(int(i))
	at := slices.IndexFunc(index, func(j int32) bool { return p.state[j].pivot == isOpen })
	j, unit, from := index[at], value.At(at), len(p.index)
	if !unit.IsUnit() {
		return
	}
	p.substitute(i, unit.Neg())
	p.sum.Drain(&p.index, &p.value)
	if size := len(p.index) - from; size > longestDefinition || p.value.Slice(from, from+size).BitLen() > definitionBits {
		p.index = p.index[:from]
		p.value.Truncate(from)
		return
	}
	p.recordRow(i)
	if p.trace.Right != nil {
		for k := from; k < len(p.index); k++ {
			p.trace.Right.Add(p.free[p.index[k]], p.Cols[j], p.value.At(k))
		}
	}
	p.trace.Pivots = append(p.trace.Pivots, oplog.Pivot{Row: p.Rows[i], Col: p.Cols[j], Value: unit})
	p.open[i] = 0
	p.close(j, from, i)
}

// substitute adds to the sum c times row i, with its closed columns replaced by their values.
func (p *peeler) substitute(i int32, c num.Int) {
	index, value := p.Row(int(i))
	for k, j := range index {
		if s := p.state[j]; s.size > 0 {
			to := s.from + int(s.size)
			p.sum.AddScaled(c.Mul(value.At(k)), p.index[s.from:to], p.value.Slice(s.from, to))
		}
	}
}

// recordRow logs the row operations that substitution into row i amounts to.
func (p *peeler) recordRow(i int32) {
	if p.trace.Left == nil {
		return
	}
	index, value := p.Row(int(i))
	for k, j := range index {
		if by := p.state[j].pivot; by >= 0 {
			p.trace.Left.Add(p.Rows[i], p.Rows[by], value.At(k).Mul(p.At(int(by), int(j))).Neg())
		}
	}
}

// rest rewrites the rows that defined nothing.
func (p *peeler) rest(ctx context.Context) (csr.Part, error) {
	kept := newRowSet()
	for i, open := range p.open {
		if i%4096 == 4095 {
			if err := progress.Report(ctx, "substituting", i, len(p.open)); err != nil {
				return csr.Part{}, err
			}
		}
		if open >= 0 {
			p.recordRow(int32(i))
			p.substitute(int32(i), num.One)
			kept.take(p.sum, p.Rows[i], p.trace.Left)
		}
	}
	return csr.Part{Matrix: csr.New(len(p.free), kept.start, kept.index, kept.value), Rows: kept.rows, Cols: p.free}, nil
}

// rowSet collects rows that are distinct up to sign.
type rowSet struct {
	start  []int
	index  []int32
	value  num.Vec
	rows   []int32
	byHash map[uint64]int32
}

func newRowSet() *rowSet { return &rowSet{start: []int{0}, byHash: map[uint64]int32{}} }

// take drains sum into a new row, unless it is zero or an earlier row cancels it.
func (s *rowSet) take(sum *csr.Accumulator, row int32, log *oplog.Log) {
	from := len(s.index)
	sum.Drain(&s.index, &s.value)
	if len(s.index) == from {
		return
	}
	sign, hash := int64(s.value.At(from).Sign()), uint64(0)
	for k, w := range s.value.Words()[from:] {
		hash = (hash>>29 ^ hash + uint64(s.index[from+k])<<32 + uint64(sign*w)) * 0x9e3779b97f4a7c15
	}
	if twin, found := s.byHash[hash]; !found {
		s.byHash[hash] = int32(len(s.rows))
	} else if c, ok := s.cancels(twin, from); ok {
		log.Add(row, s.rows[twin], c)
		s.index = s.index[:from]
		s.value.Truncate(from)
		return
	}
	s.rows, s.start = append(s.rows, row), append(s.start, len(s.index))
}

// cancels returns the c = ±1 for which c times row twin cancels the entries from there on.
func (s *rowSet) cancels(twin int32, from int) (num.Int, bool) {
	at := s.start[twin]
	c := num.Of(int64(-s.value.At(at).Sign() * s.value.At(from).Sign()))
	if !slices.Equal(s.index[at:s.start[twin+1]], s.index[from:]) {
		return c, false
	}
	for k := range len(s.index) - from {
		if !s.value.At(from+k).AddMul(c, s.value.At(at+k)).IsZero() {
			return c, false
		}
	}
	return c, true
}
