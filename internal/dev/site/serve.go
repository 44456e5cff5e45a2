package site

import (
	"bytes"
	"cmp"
	"net/http"
	"strings"
	"sync"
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

// WithSingleFile serves a built site and its single file, which "Save as a page" starts from.
// Packing takes seconds, so it waits for the first request.
func WithSingleFile(root string, built Files) http.Handler {
	pack := sync.OnceValues(func() ([]byte, error) { return SingleFile(root, built) })
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "/"+SinglePath {
			built.ServeHTTP(w, r)
		} else if single, err := pack(); err != nil {
			http.Error(w, err.Error(), http.StatusInternalServerError)
		} else {
			Files{SinglePath: single}.ServeHTTP(w, r)
		}
	})
}
