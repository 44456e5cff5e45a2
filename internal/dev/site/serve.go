package site

import (
	"bytes"
	"cmp"
	"net/http"
	"strings"
	"time"
)

// ServeHTTP serves the files, and nothing else of the folder that they came from.
func (f Files) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	path := cmp.Or(strings.TrimPrefix(r.URL.Path, "/"), indexPath)
	data, ok := f[path]
	if !ok {
		http.NotFound(w, r)
		return
	}
	http.ServeContent(w, r, path, time.Time{}, bytes.NewReader(data))
}
