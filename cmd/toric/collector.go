package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// smallHeap is how far the heap may always grow between collections. With
// Go's own 4 MB, a short run spends much of its time collecting.
const smallHeap = 48 << 20

// paceCollector sets the pace for the heap as it is, and again after each collection.
func paceCollector() {
	if os.Getenv("GOGC") != "" {
		return
	}
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetGCPercent(int(max(100, 100*smallHeap/max(live[0].Value.Uint64(), 4<<20))))
	runtime.AddCleanup(new([64]byte), func(struct{}) { paceCollector() }, struct{}{})
}
