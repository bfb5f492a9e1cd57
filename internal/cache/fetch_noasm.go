//go:build !amd64 || noasm

package cache

import "unsafe"

func fetch(unsafe.Pointer) {}
