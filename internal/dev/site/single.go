package site

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"encoding/binary"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
)

// packing names the steps of [pack], so that what was kept from other steps is not used.
const packing = "hoist, delta, gzip"

// bases names the program that each is packed as a [delta] from.
var bases = map[string]string{solverPath: AppPath, workbookPath: solverPath}

// SingleFile packs a built site into one HTML file that makes no request.
func SingleFile(root string, files Files) ([]byte, error) {
	paths := []string{AppPath, runtimePath, workerPath, solverPath, workbookPath}
	packed, errs := make([]string, len(paths)), make([]error, len(paths))
	var running sync.WaitGroup
	for i, path := range paths {
		running.Go(func() { packed[i], errs[i] = pack(root, path, files) })
	}
	running.Wait()
	if err := errors.Join(errs...); err != nil {
		return nil, err
	}
	runtime, loader := files[runtimePath], files[loaderPath]
	return edit(files[indexPath],
		"script-src 'self'", fmt.Sprintf("script-src '%s' '%s'", digest(runtime), digest(loader)),
		" connect-src 'self'; manifest-src 'self'; worker-src 'self'", " worker-src",
		"img-src 'self'", "img-src",
		"style-src 'self'", "style-src",
		iconPath, "data:image/svg+xml;base64,"+base64.StdEncoding.EncodeToString(files[iconPath]),
		`<link rel="stylesheet" href="`+stylePath+`">`, "<style>\n"+string(files[stylePath])+"</style>",
		`<script src="`+runtimePath+`"></script>`, "<script>"+string(runtime)+"</script>",
		// The app starts while the browser is still reading the workers.
		`<script src="`+loaderPath+`"></script>`, packed[0]+"<script>"+string(loader)+"</script>\n"+strings.Join(packed[1:], ""),
	)
}

// digest is in the form that security policies and integrity checks take.
func digest(data []byte) string {
	sum := sha256.Sum256(data)
	return "sha256-" + base64.StdEncoding.EncodeToString(sum[:])
}

// pack returns the element from which the loader reads a file. Compressing takes
// seconds, so the last result for each path is kept under .tools.
func pack(root, path string, files Files) (string, error) {
	cache, name := filepath.Join(root, ".tools", "packed"), filepath.Base(path)
	data, base := files[path], bases[path]
	key := []byte(packing + digest(data) + digest(files[base]))
	kept, _ := os.ReadFile(filepath.Join(cache, name))
	compressed, fresh := bytes.CutPrefix(kept, key)
	if !fresh {
		if strings.HasSuffix(path, ".wasm") {
			data = hoist(data)
		}
		if base != "" {
			data = delta(hoist(files[base]), data)
		}
		var err error
		if compressed, err = compress(data); err != nil {
			return "", err
		}
		if err := (Files{name: append(key, compressed...)}).Write(cache); err != nil {
			return "", err
		}
	}
	return fmt.Sprintf("<script type=\"text/plain\" id=%q data-base=%q data-size=\"%d\">%s</script>\n", path, base, len(compressed), base116(compressed)), nil
}

func compress(data []byte) ([]byte, error) {
	var compressed bytes.Buffer
	writer, err := gzip.NewWriterLevel(&compressed, gzip.BestCompression)
	if err != nil {
		return nil, err
	}
	_, err = writer.Write(data)
	err = errors.Join(err, writer.Close())
	return compressed.Bytes(), err
}

// base116 writes each six bytes as seven ASCII characters, the codes from 11 up, with 1
// for a carriage return and 2 for <. Those two and 0 are all that an HTML parser does not
// pass through a script element. It adds a sixth to the size, where base 64 adds a third.
func base116(data []byte) []byte {
	text := make([]byte, 0, len(data)/6*7+7)
	for group := range slices.Chunk(data, 6) {
		var word [8]byte
		var digits [7]byte
		copy(word[2:], group)
		value := binary.BigEndian.Uint64(word[:])
		for i := len(digits) - 1; i >= 0; i-- {
			digits[i], value = byte(11+value%116), value/116
		}
		text = append(text, digits[:]...)
	}
	return bytes.ReplaceAll(bytes.ReplaceAll(text, []byte("\r"), []byte{1}), []byte("<"), []byte{2})
}
