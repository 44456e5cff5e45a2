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

func TestALoopBecomesARealOneAndAResumedCallIsHandedOn(t *testing.T) {
	const nop, original = 0x01, 7
	got, ok := function(goFunction([]byte{nop}, ifJump(1, 1), []byte{opReturn}), original)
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

func TestOnlyForwardJumpsBecomePlainBranches(t *testing.T) {
	backwards := slices.Concat(ifJump(0, 1), ifJump(1, 1))
	got := shortcut(goFunction(slices.Concat(ifJump(2, 2), jump(1, 2)), backwards, []byte{opReturn}))
	want := goFunction([]byte{opLocalGet, 1, opIf, noResult, opBr, 2, opEnd, opBr, 0}, backwards, []byte{opReturn})
	if !bytes.Equal(got, want) {
		t.Errorf("got  %x\nwant %x", got, want)
	}
	if plain := []byte{0, opLoop, noResult, opBr, 0, opEnd, opEnd}; !bytes.Equal(shortcut(plain), plain) {
		t.Error("a function without a dispatch table was changed")
	}
}

func TestALoopWithTwoWaysInIsLeftAlone(t *testing.T) {
	if _, ok := function(goFunction(ifJump(2, 2), nil, slices.Concat(ifJump(1, 0), []byte{opReturn})), 1); ok {
		t.Error("it was rewritten")
	}
}

func TestModuleCopiesOnlyChosenFunctionsAndDropsNames(t *testing.T) {
	body := goFunction(ifJump(2, 2), ifJump(1, 1), []byte{opReturn})
	code := appendSized(appendSized([]byte{2}, body), body)
	names := appendSized([]byte("\x04name\x01"), []byte("\x02\x00\x03hot\x01\x04cold"))
	module := appendSized(append(appendSized([]byte(header+"\x03\x03\x02\x05\x06\x0a"), code), customSection), names)

	got, rewritten, err := Module(module, func(name string) bool { return name == "hot" })
	straight, _ := function(body, 2)
	bodies := appendSized(appendSized(appendSized([]byte{3}, straight), shortcut(body)), shortcut(body))
	want := appendSized([]byte(header+"\x03\x04\x03\x05\x06\x05\x0a"), bodies)
	if err != nil || rewritten != 1 || !bytes.Equal(got, want) {
		t.Errorf("rewrote %d (%v):\ngot  %x\nwant %x", rewritten, err, got, want)
	}
	if _, _, err := Module(module[:len(module)-3], nil); err == nil {
		t.Error("a truncated module was accepted")
	}
}
