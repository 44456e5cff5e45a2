package text

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"slotwise/solver/format"
)

func encode(t *testing.T, name, content string) []byte {
	t.Helper()
	pages := codePages()
	data, err := pages[slices.IndexFunc(pages, func(p codePage) bool { return p.name == name })].NewEncoder().Bytes([]byte(content))
	if err != nil {
		t.Fatal(name, content, err)
	}
	return data
}

func TestShortFilesAreGuessed(t *testing.T) {
	for name, cells := range map[string]string{
		"Windows-1252": "Hörsaal|Größe|Amphithéâtre|Salle Hélène|Français à l’oral|Señora Muñoz|Educação|Aula nº 3|Università|Søren;José;Müller;Zoë;Åsa|" +
			"Ærø|Coût|Œuvres|Room 1 – east|“Old” Hall|O’Neill|£5|20°|ÉCONOMIE|Room\u00a01|Íslenska;Stærðfræði",
		"Windows-1250": "Wykład|Sala językowa;Ćwiczenia|Łódź|Učebna 1|Přednáška|Dějiny umění|Előadó|Veľká poslucháreň|Računalništvo|Sală de şedinţe",
		"ISO-8859-2":   "Język angielski;Książka;Środa",
		"Windows-1251": "Физика|Зал 2|ХИМИЯ|История России|Аудиторія;Українська мова|Иванов И.И.|Корпус А;ауд. 5",
		"KOI8-R":       "Большая аудитория;Физика",
		"CP866":        "Большая аудитория;Физика",
		"Windows-1253": "Αίθουσα 1|Φυσική|Μαθηματικά|ΑΜΦΙΘΕΑΤΡΟ|Ιστορία της τέχνης",
		"Windows-1254": "Sınıf 1|Öğretmen|İşletme|Mühendislik Binası|Çalışma odası",
		"Windows-1255": "אולם הרצאות;מבוא לכלכלה;חדר מחשבים",
		"Windows-1256": "قاعة 1|الرياضيات|مختبر الفيزياء|اللغة العربية",
		"Windows-1257": "Didžioji salė;Kompiuterių klasė;Įvadas į fiziką",
		"Windows-874":  "ห้องเรียน;คณิตศาสตร์",
		"GBK":          "教室1|高等数学|第一教学楼|大学英语|王老师|物理|俄语;Русский",
		"Big5":         "教室1|微積分|普通物理學|陳老師|綜合大樓",
		"Shift_JIS":    "講義室1|線形代数|プログラミング演習|情報|ｺﾝﾋﾟｭｰﾀ室",
		"EUC-JP":       "プログラミング演習;はじめての統計",
		"EUC-KR":       "강의실 1|미적분학|김교수|공학관|물리",
		"Macintosh":    "Hörsaal;Übungsraum;Gebäude Süd",
		"CP850":        "Hörsaal;Übungsraum;Gebäude Süd",
	} {
		for cell := range strings.SplitSeq(cells, "|") {
			want := "room;capacity\r\n" + cell + ";40\r\n"
			got, err := ReadAll(bytes.NewReader(encode(t, name, want)), 1<<20, "")
			if err != nil || got.Content != want || !strings.Contains(got.Notes("a.csv").Error(), "read as "+name) {
				t.Errorf("%s in %s: got %q in %s, %v", cell, name, got.Example, got.Encoding.Name, err)
			}
		}
	}
}

func TestUnicodeIsNeverGuessedNorOverruled(t *testing.T) {
	const want = "room,capacity\nЗал 教室 é,4\n"
	little, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(want)
	big, _ := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String(want)
	for _, data := range []string{want, BOM + want, little, big} {
		for _, name := range []string{"", "greek"} {
			if got, err := ReadAll(strings.NewReader(data), 1<<20, name); err != nil || got.Content != want || got.Notes("a.csv") != nil {
				t.Errorf("%q: got %+v, %v", data, got, err)
			}
		}
	}
}

func TestUTF8KeepsItsLettersBesideAStrayWord(t *testing.T) {
	if got, _ := ReadAll(strings.NewReader("Hörsaal,4\nCaf\xe9,5"), 1<<20, ""); got.Content != "Hörsaal,4\nCafé,5" || got.Sample == nil {
		t.Errorf("got %+v", got)
	}
}

func TestEveryEncodingCanBeChosenAndPreviewed(t *testing.T) {
	data := encode(t, "Windows-1251", "room\nФизика")
	for _, e := range format.Encodings() {
		got, err := ReadAll(bytes.NewReader(data), 1<<20, strings.ToLower(e.Name))
		if preview := got.Sample.Previews()[e.Name]; err != nil || got.Encoding != e || len(preview) != 1 || preview[0] != Clean(got.Example) {
			t.Errorf("%s: got %+v, %q, %v", e.Name, got, preview, err)
		}
	}
	if _, err := ReadAll(bytes.NewReader(data), 1<<20, "runes"); err == nil {
		t.Error("an unknown encoding is accepted")
	}
}

func TestNamesInArchives(t *testing.T) {
	for name, want := range map[string]string{"CP850": "Räume.csv", "CP852": "Niedostępność.csv", "CP866": "Аудитории.csv", "Shift_JIS": "時間割表.csv"} {
		if got := DecodeNames([]string{"é.csv", string(encode(t, name, want))}); !slices.Equal(got, []string{"é.csv", want}) {
			t.Errorf("%s: got %q", name, got)
		}
	}
}
