//go:build firefox && !js

package e2e

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"slotwise/internal/dev/browser"
)

// firefox drives headless Firefox through Marionette, its built-in WebDriver, which needs no driver program.
type firefox struct {
	t         *testing.T
	link      *bufio.ReadWriter
	downloads string
}

type object = map[string]any

func startFirefox(t *testing.T) *firefox {
	t.Helper()
	f := &firefox{t: t, downloads: t.TempDir()}
	var preferences []byte
	for name, value := range (object{
		"marionette.port": 0, "browser.download.folderList": 2, "browser.download.dir": f.downloads,
		"browser.download.alwaysOpenPanel": false,
		// Nothing leaves the machine.
		"network.dns.disabled": true, "network.proxy.type": 0, "network.trr.mode": 5,
		"network.captive-portal-service.enabled": false, "network.connectivity-service.enabled": false,
	}) {
		preferences = fmt.Appendf(preferences, "user_pref(%q, %#v);\n", name, value)
	}
	profile := filepath.Dir(writeFile(t, "user.js", preferences))
	esr, _ := exec.LookPath("firefox-esr")
	process := exec.CommandContext(t.Context(), cmp.Or(os.Getenv("FIREFOX"), esr, "firefox"), "--headless", "--marionette", "--no-remote", "--profile", profile)
	process.Cancel = func() error { return process.Process.Signal(os.Interrupt) }
	process.WaitDelay = 10 * time.Second
	f.must(process.Start())
	t.Cleanup(func() { _ = process.Wait() }) // It is ended by a signal.

	port := strings.TrimSpace(string(waitForFile(t, filepath.Join(profile, "MarionetteActivePort"))))
	connection, err := new(net.Dialer).DialContext(t.Context(), "tcp", "127.0.0.1:"+port)
	f.must(err)
	t.Cleanup(func() { connection.Close() })
	f.link = bufio.NewReadWriter(bufio.NewReader(connection), bufio.NewWriter(connection))
	f.receive(new(any))
	t.Log("Firefox", f.command("WebDriver:NewSession", object{})["capabilities"].(object)["browserVersion"])
	f.command("WebDriver:SetWindowRect", object{"width": 1366, "height": 850})
	return f
}

func (f *firefox) must(err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatal(err)
	}
}

// receive reads a message, which is its length, a colon, and JSON.
func (f *firefox) receive(into any) {
	f.t.Helper()
	var length int
	_, err := fmt.Fscanf(f.link, "%d:", &length)
	f.must(err)
	message := make([]byte, length)
	_, err = io.ReadFull(f.link, message)
	f.must(err)
	f.must(json.Unmarshal(message, into))
}

func (f *firefox) command(name string, parameters object) object {
	f.t.Helper()
	message, err := json.Marshal([]any{0, 1, name, parameters})
	f.must(err)
	fmt.Fprintf(f.link, "%d:%s", len(message), message)
	f.must(f.link.Flush())
	var failure, result object
	f.receive(&[]any{new(int), new(int), &failure, &result})
	if failure != nil {
		f.t.Fatalf("%s: %v", name, failure["message"])
	}
	return result
}

func (f *firefox) eval(expression string) any {
	f.t.Helper()
	return f.command("WebDriver:ExecuteScript", object{"script": "return (" + expression + ") || null", "args": []any{}})["value"]
}

// wait returns the value of an expression once it is truthy.
func (f *firefox) wait(expression string) any {
	f.t.Helper()
	for deadline := time.Now().Add(browser.Patience); time.Now().Before(deadline); time.Sleep(100 * time.Millisecond) {
		if value := f.eval(expression); value != nil {
			return value
		}
	}
	f.t.Fatalf("gave up waiting for %s; the page said:\n%v", expression, f.eval("document.body.innerText"))
	return nil
}

// element returns WebDriver's id for the element that an expression gives.
func (f *firefox) element(expression string) any {
	f.t.Helper()
	return f.wait(expression).(object)["element-6066-11e4-a52e-4f735466cecf"]
}

func (f *firefox) click(name string) {
	f.t.Helper()
	f.command("WebDriver:ElementClick", object{"id": f.element(browser.Button(name))})
}
