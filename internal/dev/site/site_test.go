package site

import (
	"bytes"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"slices"
	"testing"
)

func noise(size int) []byte {
	data := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{}).Read(data) // It never fails.
	return data
}

// That the loader reads it back is tested in the browser.
func TestBase116HoldsOnlyWhatAParserLeavesAlone(t *testing.T) {
	data := slices.Concat(noise(6000), make([]byte, 6), bytes.Repeat([]byte{255}, 7))
	text := base116(data)
	if bytes.ContainsAny(text, "<\r\x00") || slices.Max(text) > '~' {
		t.Error("the text holds a character that the loader cannot take")
	}
	if want := 1003 * 7; len(text) != want {
		t.Errorf("the text has %d characters, want %d", len(text), want)
	}
}

// That the loader undoes a delta is tested in the browser.
func TestDeltaLeavesOutWhatTheBaseHas(t *testing.T) {
	base := noise(100_000)
	target := slices.Concat(base[60_001:], []byte("new"), base[:50_000])
	target[500]++
	if size := len(delta(base, target)); size > 100 {
		t.Errorf("the delta is %d bytes", size)
	}
}

func TestEditRefusesAPageThatHasDrifted(t *testing.T) {
	for _, page := range []string{"no match", "<a> and <a>"} {
		if _, err := edit([]byte(page), "<a>", "<b>"); err == nil {
			t.Errorf("%q was edited", page)
		}
	}
}

func TestServerGivesOnlyTheSitesFiles(t *testing.T) {
	files := Files{indexPath: []byte("<html>"), AppPath: {0}}
	for path, want := range map[string]int{"/": http.StatusOK, "/" + AppPath: http.StatusOK, "/go.mod": http.StatusNotFound} {
		response := httptest.NewRecorder()
		if files.ServeHTTP(response, httptest.NewRequest(http.MethodGet, path, nil)); response.Code != want {
			t.Errorf("%s gives status %d, want %d", path, response.Code, want)
		}
	}
}

func TestHoistMakesCodeThatDiffersInItsAddressesAlike(t *testing.T) {
	module := func(callee, address byte) []byte {
		return []byte{0, 'a', 's', 'm', 1, 0, 0, 0, codeSection, 10, opCall, callee, 5, opConst, 7, opConst, address, 0x90, 3, 0x0b, opCall, 0x99}
	}
	a, b := hoist(module(0x91, 0xa0)), hoist(module(0x92, 0xb0))
	if code := len(a) - 5; !bytes.Equal(a[:code], b[:code]) || !bytes.Equal(a[code:], []byte{0xa0, 0x90, 3, 0x91, 5}) {
		t.Errorf("the two became %x and %x", a, b)
	}
}
