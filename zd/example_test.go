package zd_test

import (
	"fmt"

	"github.com/toric/toric/smith/intmat"
	"github.com/toric/toric/zd"
)

func ExampleSolveRows() {
	set, _ := zd.SolveRows([][]int64{{2, 1}, {0, 3}}, []int64{1, 3}, 6)
	fmt.Println(set.Count(), set.First(3), set.Contains(intmat.NewVector([]int64{3, 1})))
	// Output: 6 [[0 1] [1 5] [2 3]] true
}

func ExampleHowell() {
	a, _ := intmat.FromRows([][]int64{{2, 1}})
	h, _ := zd.Howell(a, 4)
	fmt.Println(h)
	// Output:
	// [2  1]
	// [0  2]
}
