package fault

import (
	"math/big"

	"github.com/toric/toric/internal/num"
)

// Modulus returns a copy of d, or an error unless d ≥ 1.
func Modulus(d *big.Int) (num.Int, error) {
	if d == nil || d.Sign() <= 0 {
		return num.Int{}, Invalidf("the modulus d must be at least 1, not %v", d)
	}
	return num.FromBig(d), nil
}

// Nil returns the error for an argument that is nil.
func Nil(what string) error { return Invalidf("the %s is nil", what) }
