package main

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// checkWritable tries all that [writeFile] will need, and changes nothing.
func checkWritable(path string) error {
	temporary, _, err := stage(path)
	if err == nil {
		err = errors.Join(temporary.Close(), os.Remove(temporary.Name()))
	}
	return cannotWrite(path, err)
}

// writeFile replaces a file all at once, so that a failure leaves the old one whole.
func writeFile(path string, write func(io.Writer) error) error {
	temporary, target, err := stage(path)
	if err != nil {
		return cannotWrite(path, err)
	}
	buffered := bufio.NewWriter(temporary)
	if err = write(buffered); err == nil {
		err = errors.Join(buffered.Flush(), temporary.Sync())
	}
	if closing := temporary.Close(); err == nil {
		err = closing
	}
	if err == nil {
		err = os.Rename(temporary.Name(), target)
	}
	if err != nil {
		_ = os.Remove(temporary.Name())
	}
	return cannotWrite(path, err)
}

// stage creates a file beside the one that path leads to, with the same permissions.
func stage(path string) (temporary *os.File, target string, err error) {
	if target, err = filepath.EvalSymlinks(path); err != nil {
		target = path
	}
	existing, err := os.Stat(target)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return nil, "", err
	case !existing.Mode().IsRegular():
		return nil, "", errors.New("it is a folder or a device; name a file")
	case existing.Mode().Perm()&0o200 == 0:
		return nil, "", errors.New("it is read-only")
	}
	temporary, err = os.OpenFile(filepath.Join(filepath.Dir(target), ".slotwise-"+rand.Text()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, "", fmt.Errorf("there is no folder %s", filepath.Dir(target))
	}
	if err == nil && existing != nil {
		// Some file systems have no permissions, which is no reason to lose a timetable.
		_ = temporary.Chmod(existing.Mode().Perm())
	}
	return temporary, target, err
}

func cannotWrite(path string, err error) error {
	if err == nil {
		return nil
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

// sameFile reports whether two paths name one file, which need not exist yet.
func sameFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	if errA == nil && errB == nil {
		return os.SameFile(first, second)
	}
	a, errA = filepath.Abs(a)
	b, errB = filepath.Abs(b)
	return errA == nil && errB == nil && a == b
}
