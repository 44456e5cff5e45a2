// Command site builds the page for the Makefile:
//
//	site build       makes the repository root a working static site
//	site serve PORT  builds, and serves on 127.0.0.1
//	site dist        writes dist/site and dist/slotwise.html
package main

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"time"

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
	case err != nil || slices.Equal(args, []string{"build"}):
		return err
	case slices.Equal(args, []string{"dist"}):
		return dist(root, files)
	case len(args) == 2 && args[0] == "serve":
		return serve(ctx, args[1], files)
	}
	return errors.New("expected build, dist, or serve PORT")
}

func dist(root string, built site.Files) error {
	files, err := site.Static(root, built)
	if err != nil {
		return err
	}
	dir := filepath.Join(root, "dist")
	if err := os.RemoveAll(filepath.Join(dir, "site")); err != nil {
		return err
	}
	single := files[site.SinglePath]
	fmt.Printf("dist/%s is %.2f MB\n", site.SinglePath, float64(len(single))/1e6)
	return errors.Join(files.Write(filepath.Join(dir, "site")), site.Files{site.SinglePath: single}.Write(dir))
}

func serve(ctx context.Context, port string, files site.Files) error {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", net.JoinHostPort("127.0.0.1", port))
	if err != nil {
		return fmt.Errorf("%w; choose another port with `make run PORT=8081`", err)
	}
	fmt.Printf("Slotwise is at http://%s/ (Ctrl-C stops it)\n", listener.Addr())
	server := http.Server{Handler: files, ReadHeaderTimeout: time.Minute}
	return server.Serve(listener)
}
