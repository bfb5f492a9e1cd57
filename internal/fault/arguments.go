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

// Schema returns an error unless a saved file has a version of the format that this program reads.
func Schema(version int) error {
	if version != 1 {
		return Invalidf(`this file has "schema": %d, and this toric reads schema 1`, version)
	}
	return nil
}
