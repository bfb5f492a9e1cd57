// Host loads the plugin of the public packages, and calls each of them by reflection alone.
package main

import (
	"bytes"
	"fmt"
	"log"
	"os"
	"plugin"
	"reflect"
	"slices"
)

func call(f reflect.Value, arguments ...reflect.Value) reflect.Value {
	results := f.Call(arguments)
	if err, failed := results[len(results)-1].Interface().(error); failed {
		log.Fatal(err)
	}
	return results[0]
}

func method(v reflect.Value, name string, arguments ...reflect.Value) reflect.Value {
	return call(v.MethodByName(name), arguments...)
}

func main() {
	library, err := plugin.Open(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	symbol, err := library.Lookup("Exports")
	if err != nil {
		log.Fatal(err)
	}
	api, of := *symbol.(*map[string]reflect.Value), reflect.ValueOf

	set := method(call(api["toric.Parse"], of("a*b = i; b*c = -1; c*a = i")), "SolveRoots", of(int64(4)))
	fmt.Println(method(set, "First", of(10)))
	fmt.Println(method(call(api["smith.DecomposeRows"], of([][]int64{{2, 4}, {6, 9}})), "Latex"))
	fmt.Println(method(call(api["zd.SolveRows"], of([][]int64{{2}}), of([]int64{2}), of(int64(4))), "Count"))
	fmt.Println(method(call(api["incidence.FromPairs"], of([][2]string{{"a", "b"}, {"b", "c"}, {"c", "a"}})), "OddCycle"))
	graphs := call(api["verify.Graphs"], call(api["textio.ParseGraph"], of("a b; b c; c a")))
	fmt.Println(call(api["verify.Sweep"], graphs, of(int64(4))).Elem().FieldByName("Failures"))
	var saved bytes.Buffer
	call(api["answer.WriteRoots"], of(&saved), set, api["answer.Options"].Elem())
	fmt.Println(bytes.Contains(saved.Bytes(), []byte(`"count": "2"`)))

	rows := make([][]int64, 60)
	for i := range rows {
		rows[i] = slices.Repeat([]int64{1001}, len(rows))
		rows[i][i]++
	}
	fmt.Println(call(api["smith.Determinant"], call(api["intmat.FromRows"], of(rows))))
}
