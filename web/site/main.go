// Command site builds the page and the command for the Makefile:
//
//	site build       makes the repository root a working static site
//	site serve PORT  builds, and serves on 127.0.0.1
//	site dist        writes dist/site, dist/slotwise.html and the command
//	site release     writes dist/release
package main

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"time"

	"slotwise/internal/dev/release"
	"slotwise/internal/dev/site"
)

func main() {
	if err := run(context.Background(), os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, args []string) error {
	root, err := site.Root()
	if err != nil {
		return err
	}
	files, err := site.Build(ctx, root)
	switch {
	case err != nil:
		return err
	case slices.Equal(args, []string{"build"}):
		return addSingleFile(root, files)
	case slices.Equal(args, []string{"dist"}):
		return dist(ctx, root, files)
	case slices.Equal(args, []string{"release"}):
		return writeRelease(ctx, root, files)
	case len(args) == 2 && args[0] == "serve":
		return serve(ctx, args[1], site.WithSingleFile(root, files))
	}
	return errors.New("expected build, dist, release, or serve PORT")
}

// addSingleFile gives the site at the root what "Save as a page" starts from.
func addSingleFile(root string, built site.Files) error {
	single, err := site.SingleFile(root, built)
	if err != nil {
		return err
	}
	return site.Files{site.SinglePath: single}.Write(root)
}

func dist(ctx context.Context, root string, built site.Files) error {
	files, err := site.Static(root, built)
	if err != nil {
		return err
	}
	dir := filepath.Join(root, "dist")
	single := files[site.SinglePath]
	fmt.Printf("dist/%s is %.2f MB\n", site.SinglePath, float64(len(single))/1e6)
	_, err = release.Command(ctx, root, release.Platform{OS: runtime.GOOS, Arch: runtime.GOARCH}, dir)
	return errors.Join(err, replace(filepath.Join(dir, "site"), files), site.Files{site.SinglePath: single}.Write(dir))
}

func writeRelease(ctx context.Context, root string, built site.Files) error {
	static, err := site.Static(root, built)
	if err != nil {
		return err
	}
	files, err := release.Files(ctx, root, static, func(p release.Platform) { fmt.Printf("Building the command for %s/%s\n", p.OS, p.Arch) })
	if err != nil {
		return err
	}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		fmt.Printf("dist/release/%s\n", name)
	}
	return replace(filepath.Join(root, "dist", "release"), files)
}

// replace leaves nothing of an earlier build in the folder.
func replace(dir string, files site.Files) error {
	if err := os.RemoveAll(dir); err != nil {
		return err
	}
	return files.Write(dir)
}

func serve(ctx context.Context, port string, files http.Handler) error {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", net.JoinHostPort("127.0.0.1", port))
	if err != nil {
		return fmt.Errorf("%w; choose another port with `make run PORT=8081`", err)
	}
	fmt.Printf("Slotwise is at http://%s/ (Ctrl-C stops it)\n", listener.Addr())
	server := http.Server{Handler: files, ReadHeaderTimeout: time.Minute}
	return server.Serve(listener)
}
