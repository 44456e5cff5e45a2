package xlsx

import (
	"bytes"
	"regexp"
	"strconv"
	"strings"
)

// tags walks the tags of an XML document without allocating. Cells are read
// with it because encoding/xml, and so excelize, takes several times as long,
// which for a university's enrolments in a browser is many seconds.
type tags struct {
	rest []byte
	// name has no namespace prefix. text is what came before the tag.
	name, attributes, text []byte
	closing, empty         bool
}

// next moves to the next tag, and reports whether there is one.
func (t *tags) next() bool {
	start := markupStart(t.rest)
	if start < 0 {
		return false
	}
	end := tagEnd(t.rest[start:])
	if end < 0 {
		return false
	}
	tag := t.rest[start+1 : start+end]
	t.text, t.rest = t.rest[:start], t.rest[start+end+1:]
	if t.closing = len(tag) > 0 && tag[0] == '/'; t.closing {
		tag = tag[1:]
	}
	if t.empty = len(tag) > 0 && tag[len(tag)-1] == '/'; t.empty {
		tag = tag[:len(tag)-1]
	}
	from, to := 0, 0
	for ; to < len(tag) && tag[to] > ' '; to++ {
		if tag[to] == ':' {
			from = to + 1
		}
	}
	t.name, t.attributes = tag[from:to], tag[to:]
	return true
}

// markupStart finds the next tag, passing over comments and CDATA sections.
func markupStart(s []byte) int {
	for at := 0; at < len(s)-1; at++ {
		if s[at] != '<' {
			continue
		}
		if s[at+1] != '!' {
			return at
		}
		closer := "-->"
		if bytes.HasPrefix(s[at:], []byte("<![")) {
			closer = "]]>"
		}
		length := bytes.Index(s[at:], []byte(closer))
		if length < 0 {
			break
		}
		at += length
	}
	return -1
}

func tagEnd(s []byte) int {
	var quote byte
	for at, c := range s {
		switch {
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '>':
			return at
		case c == '"' || c == '\'':
			quote = c
		}
	}
	return -1
}

func (t *tags) opens(name string) bool  { return !t.closing && string(t.name) == name }
func (t *tags) closes(name string) bool { return (t.closing || t.empty) && string(t.name) == name }

// attribute returns a value of the tag as it is written, or nil.
func (t *tags) attribute(name string) []byte {
	for rest := t.attributes; ; {
		key, value, ok := bytes.Cut(rest, []byte("="))
		if value = bytes.TrimSpace(value); !ok || len(value) == 0 {
			return nil
		}
		value, rest, _ = bytes.Cut(value[1:], value[:1])
		if string(bytes.TrimSpace(key)) == name {
			return value
		}
	}
}

// richText joins the runs of text up to the end of the element that is open,
// but for the phonetic guides.
func (t *tags) richText(element string) (string, bool) {
	var joined []byte
	phonetic := false
	for !t.closes(element) {
		if !t.next() {
			return "", false
		}
		if string(t.name) == "rPh" {
			phonetic = !t.closing && !t.empty
		} else if t.closing && string(t.name) == "t" && !phonetic {
			joined = append(joined, t.text...)
		}
	}
	return unescape(joined), true
}

// escapes matches XML's, and the _x000D_ with which a workbook writes what XML cannot hold.
var escapes = regexp.MustCompile(`(?s)&#?\w+;|_x[0-9A-Fa-f]{4}_|<!\[CDATA\[.*?]]>|<!--.*?-->`)

func unescape(raw []byte) string {
	if !bytes.ContainsAny(raw, "&_<") {
		return strings.ToValidUTF8(string(raw), "\ufffd")
	}
	return strings.ToValidUTF8(escapes.ReplaceAllStringFunc(string(raw), unescapeOne), "\ufffd")
}

var entities = map[string]string{"&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": `"`, "&apos;": "'"}

func unescapeOne(escape string) string {
	for _, code := range []struct {
		prefix string
		base   int
	}{{"_x", 16}, {"&#x", 16}, {"&#", 10}} {
		if digits, ok := strings.CutPrefix(escape[:len(escape)-1], code.prefix); ok {
			if value, err := strconv.ParseInt(digits, code.base, 32); err == nil {
				return string(rune(value))
			}
		}
	}
	if inner, ok := strings.CutPrefix(escape, "<![CDATA["); ok {
		return strings.TrimSuffix(inner, "]]>")
	}
	return entities[escape]
}
