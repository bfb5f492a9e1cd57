package csr

import (
	"math"
	"slices"

	"github.com/toric/toric/internal/num"
)

// MaxDim is the largest number of rows or columns.
const MaxDim = math.MaxInt32 - 1

// Matrix is an integer matrix in compressed sparse rows. The zero value is 0 × 0.
type Matrix struct {
	rows, cols int
	start      []int // row i is index[start[i]:start[i+1]]
	index      []int32
	value      num.Vec
}

// New takes over the arrays of a matrix with len(start)-1 rows.
// In each row the indices rise, and no value is zero.
func New(cols int, start []int, index []int32, value num.Vec) *Matrix {
	return &Matrix{len(start) - 1, cols, start, index, value}
}

// Identity returns the n × n identity matrix.
func Identity(n int) *Matrix {
	b := NewBuilder(n, n)
	for i := range n {
		b.Add(i, num.One)
		b.EndRow()
	}
	return b.Matrix()
}

// Stack returns the matrix with the given rows, each of length cols.
func Stack(cols int, rows []*Vector) *Matrix {
	b := NewBuilder(cols, 0)
	for _, row := range rows {
		b.AddRow(row.Entries())
	}
	return b.Matrix()
}

// Dims returns the numbers of rows and columns.
func (m *Matrix) Dims() (rows, cols int) { return m.rows, m.cols }

// NonZeros returns the number of non-zero entries.
func (m *Matrix) NonZeros() int { return len(m.index) }

// Arrays returns the storage, as New takes it.
func (m *Matrix) Arrays() (start []int, index []int32, value num.Vec) {
	if m.start == nil {
		return []int{0}, nil, num.Vec{}
	}
	return m.start, m.index, m.value
}

// Row returns the rising columns of the non-zero entries of row i, and their values.
func (m *Matrix) Row(i int) ([]int32, num.Vec) {
	from, to := m.start[i], m.start[i+1]
	return m.index[from:to:to], m.value.Slice(from, to)
}

// RowVector returns row i.
func (m *Matrix) RowVector(i int) *Vector {
	index, value := m.Row(i)
	return &Vector{m.cols, index, value}
}

// At returns the entry in row i and column j.
func (m *Matrix) At(i, j int) num.Int {
	index, value := m.Row(i)
	return lookUp(index, value, j)
}

// Equal reports whether m and o have the same shape and entries.
func (m *Matrix) Equal(o *Matrix) bool {
	return m.rows == o.rows && m.cols == o.cols && (m.rows == 0 || slices.Equal(m.start, o.start)) &&
		slices.Equal(m.index, o.index) && m.value.Equal(o.value)
}

// Transpose returns the transpose of m.
func (m *Matrix) Transpose() *Matrix {
	next := make([]int, m.cols+2)
	for _, j := range m.index {
		next[j+2]++
	}
	for j := 2; j < len(next); j++ {
		next[j] += next[j-1]
	}
	index, value := make([]int32, len(m.index)), num.MakeVec(len(m.index), len(m.index))
	for i := range m.rows {
		for k := m.start[i]; k < m.start[i+1]; k++ {
			at := &next[m.index[k]+1]
			index[*at] = int32(i)
			value.Set(*at, m.value.At(k))
			*at++
		}
	}
	return New(m.rows, next[:m.cols+1], index, value)
}

// MulVec returns m·x, for x with an element for each column.
func (m *Matrix) MulVec(x num.Vec) num.Vec {
	y := num.MakeVec(m.rows, m.rows)
	for i := range m.rows {
		index, value := m.Row(i)
		y.Set(i, dot(index, value, x))
	}
	return y
}

// Mul returns m·o, for o with a row for each column of m.
func (m *Matrix) Mul(o *Matrix) *Matrix {
	b, sum := NewBuilder(o.cols, 0), NewAccumulator(o.cols)
	for i := range m.rows {
		index, value := m.Row(i)
		for k, j := range index {
			sum.AddRow(value.At(k), o, int(j))
		}
		sum.MoveTo(b)
	}
	return b.Matrix()
}
