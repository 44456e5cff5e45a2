package site

import (
	"bytes"
	"encoding/ascii85"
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

func TestBase85IsAscii85WithoutTheAngleBracket(t *testing.T) {
	data := slices.Concat(noise(4000), []byte{0, 0, 0, 0, 255, 255, 255, 255, 7})
	text := base85(data)
	if bytes.ContainsAny(text, "<z") {
		t.Error("the text holds a character that the loader cannot take")
	}
	decoded := make([]byte, len(text))
	n, _, err := ascii85.Decode(decoded, bytes.ReplaceAll(text, []byte("~"), []byte("<")), true)
	if err != nil || !bytes.HasPrefix(decoded[:n], data) {
		t.Errorf("the text does not decode to the data: %v", err)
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
