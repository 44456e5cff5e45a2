package site

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"maps"
)

// SinglePath is where the static site offers the single file.
const SinglePath = "slotwise.html"

const (
	manifestPath      = "web/manifest.webmanifest"
	serviceWorkerPath = "service-worker.js"
)

// Static returns the files of dist/site: a built site, its single file, and a
// service worker that keeps them all for use offline.
func Static(root string, built Files) (Files, error) {
	files := maps.Clone(built)
	var err error
	if files[SinglePath], err = SingleFile(root, built); err != nil {
		return nil, err
	}
	if err := files.read(root, manifestPath, "web/icon-192.png", "web/icon-512.png"); err != nil {
		return nil, err
	}
	// The query changes with any content, so no cache can mix two builds.
	build := fmt.Sprintf("?%.8x", sha256.Sum256(fmt.Append(nil, files.digests())))
	if files[indexPath], err = edit(files[indexPath],
		stylePath, stylePath+build, runtimePath, runtimePath+build, loaderPath, loaderPath+build,
		"</head>", `<link rel="manifest" href="`+manifestPath+"\">\n<link rel=\"apple-touch-icon\" href=\"web/icon-192.png\">\n</head>",
	); err != nil {
		return nil, err
	}
	release, err := json.Marshal(map[string]any{"build": build, "files": files.digests()})
	if err != nil {
		return nil, err
	}
	source := Files{}
	err = source.read(root, "web/"+serviceWorkerPath)
	files[serviceWorkerPath] = fmt.Appendf(nil, "self.release = %s;\n%s", release, source["web/"+serviceWorkerPath])
	return files, err
}

func (f Files) digests() map[string]string {
	digests := make(map[string]string, len(f))
	for path, data := range f {
		digests[path] = digest(data)
	}
	return digests
}
