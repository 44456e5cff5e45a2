package text

import "regexp"

// script is what text in some code pages usually looks like.
type script struct {
	// alphabets holds, for each of its languages, the letters beyond ASCII, the commonest
	// first. Dots in front make all of them less likely.
	alphabets []string
	// latin is set if those stand among the letters of ASCII.
	latin bool
	// odd matches, in lower case, spellings that its languages hardly have.
	odd *regexp.Regexp

	// The scripts of two bytes a character have no alphabets. Their code pages put
	// the characters in everyday use from first to last, and frequent are the commonest of those.
	first, last int
	// everydayBits is the surprise at one that is not frequent.
	everydayBits float64
	frequent     string
	kana         bool
}

type scripts struct {
	western, central, baltic, turkish, cyrillic, greek, hebrew, arabic, thai *script
	simplified, traditional, shiftJIS, eucJP, korean                         *script
}

func newScripts() scripts {
	latin := func(odd string, alphabets ...string) *script {
		return &script{alphabets: alphabets, latin: true, odd: regexp.MustCompile(odd)}
	}
	other := func(odd string, alphabets ...string) *script {
		return &script{alphabets: alphabets, odd: regexp.MustCompile(odd)}
	}
	return scripts{
		western: latin(`[aeo][èì]|[èê][aeiouyáíéý]|[ìù]\pL|[^dsrl]ì|^è\pL|è[^s]$|è[^aeiou][aoáíý]|èk|iê[^n]|ê(c[^h]|[dkbgz])|[^c]ê$|œ([^uid]|$)|û([^trlnc]|[trlnc][^eaéo])|`+
			`[aeiou]ø|ø[aeouáíéìù]|[^aeiouáéíóú]ñ|ñ([^aeiouáéíóú]|$)|õ([^e]|$)|ã[^oes]|[^s]iæ|[^bs]æ$|eæ[^r]|^ð|\pLþ|ý$|ý\pL*ý|[aeiou]ý`,
			"éèàêçôîâëûïùœ", "üäöß", "óíáéñúü", "ãçáéíóêõúâôà", "àèùòéì", "äåöé", "øåæé", "éëïèö", "...àóéíèòçúï", "..áíóðéúöæþý"),
		central: latin(`^[ěůęąńďľĺŕ]|[aeiouy][ěůĺŕ]|[ěů][aeiouy]|ř[^aeiouyáéíěůýkčsmn]|[^aeiouyó]ń|[ćńś][aeiou]|[ęą][aeiouy]|[^aeiouyśźćęąóďrčš]ć$|ŕ$|^[nmd]?ş$|[lnr]č[^aeiouíáékntl]`,
			"łęąóżśćńź", "íáěéřčžýšůúňťď", "áíýčéžšúľťôňäóďĺŕ", "áéóöőíüúű", "čšžćđ", "...ăîşţâ"),
		baltic:   latin(`^[ņļķģųę]|[ėųūāēī][ėųūāēī]`, "šėųžįūąčę", "āīēšūņļžķģč", "äõüöšž"),
		turkish:  latin(`^ğ|[^aeıioöuü]ğ|[aeiouı]ı|ı[aeiou]`, "ığöüşçâî"),
		cyrillic: other(`^[ьъы]|[аеиоуыэюяй][ьъы]|[бвгджзклмнпрстфхцчшщ]й|[бвгджзклмнпрстфхцчшщ]{5}|[аеиоуыэюя]{4}`, "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё", "оаніивртесклудмпязьбгчйхцїжюшєфщґ", "аоиентрсвлкдпмзъяугбчцйжщхшфюь", "аиоенрсјтукдвлмпзгбцшчћњжљхфђџ"),
		greek:    other(`ς\pL|[άέήίόύώ]\pL*[άέήίόύώ]|[βγδζθκλμνξπρστφχψ]{4}|[βγδζθκλμπφχψ]$|^[ϊϋΐΰ]`, "αοιετσνηρπκμυλςίόάέγήδωχθύφβώξζψϊϋΐΰ"),
		hebrew:   other(`[ךםןףץ]\pL|\pL[כמנצ]$`, "יוהלמרתבאשנעדקםחספכןגטצזךףץ"),
		arabic:   other(`[ةى]\pL|^[ةىءؤئ]|\pL[إآ]$`, "اليمونرتبةعدسفهكقأحجصشطخإىزضذثغئءظآؤ", "اردنهمويتبسلكشزفگعخقجآپحطصچضظغذثژئ"),
		thai:     other(`^[ะัาำิีึืุู็่้๊๋์]|[เแโใไ]([^ก-ฮ]|$)|[ะัาำิีึืุู][ัิีึืุู]`, "านรอกเง่ม้ยวัีลดทิตสะบปคหแพขจไใชุู็์ืำโึษศถผณซธญภฟฐฝฉฤๆฎฏฮฒฑฬฆ๊๋ฯ"),

		simplified:  &script{first: 0xb0a1, last: 0xd7f9, everydayBits: 12.9, frequent: frequentHan},
		traditional: &script{first: 0xa440, last: 0xc67e, everydayBits: 13.4, frequent: frequentHan},
		shiftJIS:    &script{first: 0x889f, last: 0x9872, everydayBits: 12.5, frequent: frequentHan, kana: true},
		eucJP:       &script{first: 0xb0a1, last: 0xcfd3, everydayBits: 12.5, frequent: frequentHan, kana: true},
		korean:      &script{first: 0xb0a1, last: 0xc8fe, everydayBits: 11.5, frequent: frequentHangul},
	}
}

// Characters that are common in any text, in people's names, and in a university's lists.
const (
	frequentHan = "的一是不了在人有我他中大来上国个到为子和地出道也时年得就要下以生会自之家学对可里后小心多天而能都日起好成事作当无用行方如前所本经头面同三四五六七八九十二" +
		"老从动长知民现分将外高与实法理体全定名主开工力文机明用制电化物数语言英史政治济管计算程序设技术科研究论基础概原验课教师室楼馆号班级组系院校期周星间东西南北第部门" +
		"线性代微积统信息网络医药音乐美育社哲环境建筑材料结构析应业商金融务思想写读讲厅综合报告王李张刘陈杨黄赵吴徐孙马朱胡林何郭罗华伟" +
		"來國個為時會學對裡後當無經頭從動長現將與實體開機電數語濟計設術論礎驗課師樓館號級組間東門線積統網醫藥樂環築結構應業務寫讀講廳綜報張劉陳楊黃趙吳孫馬羅華偉臺" +
		"義演習棟員授曜限月火水木土情経済実験礎形解入特別田山川藤佐木井村野松橋渡辺鈴伊加"
	frequentHangul = "이다의는에을를하가고지한로기사서은리도자대정시인수어일아나적부해전상보제국구주장과성학원동화소공조문신위비경관계연개무우스회생교실강론법물리영미방용선중세" +
		"김박최윤임오권황안송류홍민현준진희호재석철산분반년월요목금토층본체육술음악역심설초급습험통컴퓨터프그래밍양당및명번행식유터트드"
)
