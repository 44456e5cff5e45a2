package straighten

import (
	"bytes"
	"slices"
	"testing"
)

func jump(pc, depth byte) []byte { return []byte{opI32Const, pc, opLocalSet, 0, opBr, depth} }

func ifJump(pc, depth byte) []byte {
	return slices.Concat([]byte{opLocalGet, 1, opIf, noResult}, jump(pc, depth+1), []byte{opEnd})
}

// goFunction lays three segments out as the Go compiler does.
func goFunction(first, second, third []byte) []byte {
	start := []byte{0, opLoop, noResult, opBlock, noResult, opBlock, noResult, opBlock, noResult, opLocalGet, 0, opBrTable, 2, 0, 1, 2, opEnd}
	return slices.Concat(start, first, []byte{opEnd}, second, []byte{opEnd}, third, []byte{opEnd, opUnreachable, opEnd})
}

func laidOut(t *testing.T, body []byte) *layout {
	t.Helper()
	l, known := readLayout(body)
	if !known {
		t.Fatal("the function's shape is unknown")
	}
	return l
}

// dispatch is a table for the values of local 0 from start on.
func dispatch(start byte, labels ...byte) []byte {
	return slices.Concat([]byte{opLocalGet, 0, opI32Const, start, opI32Sub, opBrTable, byte(len(labels))}, labels, []byte{0, opEnd})
}

func TestALoopBecomesARealOneAndAResumedCallIsHandedOn(t *testing.T) {
	const nop, original = 0x01, 7
	got, ok := laidOut(t, goFunction([]byte{nop}, ifJump(1, 1), []byte{opReturn})).straightCopy(original)
	want := []byte{
		0, opLocalGet, 0, opIf, noResult, opLocalGet, 0, opCall, original, opReturn, opEnd,
		opBlock, noResult,
		opBlock, noResult, nop, opBr, 0, opEnd,
		opLoop, noResult,
		opBlock, noResult, opLocalGet, 1, opIf, noResult, opBr, 2, opEnd, opBr, 0, opEnd,
		opReturn,
		opEnd,
		opEnd,
		opUnreachable, opEnd,
	}
	if !ok || !bytes.Equal(got, want) {
		t.Errorf("got  %x (%v)\nwant %x", got, ok, want)
	}
}

func TestOnlyTheStretchThatRepeatsIsInALoop(t *testing.T) {
	got := laidOut(t, goFunction(ifJump(2, 2), ifJump(1, 1), []byte{opReturn})).nest()
	want := slices.Concat(
		[]byte{0, opBlock, noResult, opBlock, noResult, opBlock, noResult}, dispatch(1, 1, 2),
		[]byte{opLocalGet, 1, opIf, noResult, opBr, 2, opEnd, opI32Const, 0, opLocalSet, 0, opEnd},
		[]byte{opLoop, noResult, opBlock, noResult, opEnd}, ifJump(0, 0), []byte{opEnd, opEnd},
		[]byte{opReturn, opUnreachable, opEnd},
	)
	if !bytes.Equal(got, want) {
		t.Errorf("got  %x\nwant %x", got, want)
	}
}

func TestAJumpIntoALoopGoesThroughItsTable(t *testing.T) {
	got := laidOut(t, goFunction(jump(2, 2), nil, slices.Concat(ifJump(1, 0), []byte{opReturn}))).nest()
	want := slices.Concat(
		[]byte{0, opBlock, noResult, opBlock, noResult}, dispatch(1, 1, 1), jump(2, 0), []byte{opEnd},
		[]byte{opLoop, noResult, opBlock, noResult, opBlock, noResult}, dispatch(2, 1), []byte{opEnd},
		ifJump(0, 0), []byte{opReturn, opEnd, opUnreachable, opEnd},
	)
	if !bytes.Equal(got, want) {
		t.Errorf("got  %x\nwant %x", got, want)
	}
}

func TestAFunctionWithoutADispatchTableIsUnknown(t *testing.T) {
	if _, known := readLayout([]byte{0, opLoop, noResult, opBr, 0, opEnd, opEnd}); known {
		t.Error("it was taken apart")
	}
}

func TestALoopWithTwoWaysInGetsNoCopy(t *testing.T) {
	if _, ok := laidOut(t, goFunction(ifJump(2, 2), nil, slices.Concat(ifJump(1, 0), []byte{opReturn}))).straightCopy(1); ok {
		t.Error("it was rewritten")
	}
}

func TestModuleCopiesOnlyChosenFunctionsAndDropsNames(t *testing.T) {
	body := goFunction(ifJump(2, 2), ifJump(1, 1), []byte{opReturn})
	code := appendSized(appendSized([]byte{2}, body), body)
	names := appendSized([]byte("\x04name\x01"), []byte("\x02\x00\x03hot\x01\x04cold"))
	module := appendSized(append(appendSized([]byte(header+"\x03\x03\x02\x05\x06\x0a"), code), customSection), names)

	got, rewritten, err := Module(module, func(name string) bool { return name == "hot" })
	straight, _ := laidOut(t, body).straightCopy(2)
	nested := laidOut(t, body).nest()
	bodies := appendSized(appendSized(appendSized([]byte{3}, straight), nested), nested)
	want := appendSized([]byte(header+"\x03\x04\x03\x05\x06\x05\x0a"), bodies)
	if err != nil || rewritten != 1 || !bytes.Equal(got, want) {
		t.Errorf("rewrote %d (%v):\ngot  %x\nwant %x", rewritten, err, got, want)
	}
	if _, _, err := Module(module[:len(module)-3], nil); err == nil {
		t.Error("a truncated module was accepted")
	}
}
