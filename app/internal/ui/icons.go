//go:build js && wasm

package ui

import "github.com/maxence-charriere/go-app/v9/pkg/app"

// An icon is the outline of a small picture on a grid of 20 by 20.
type icon string

const (
	iconLogo     icon = "M4 3h12a1.5 1.5 0 0 1 1.5 1.5v11A1.5 1.5 0 0 1 16 17H4a1.5 1.5 0 0 1-1.5-1.5v-11A1.5 1.5 0 0 1 4 3zM6 7h4M10 10h4M6 13h5"
	iconPlay     icon = "M6 4l10 6-10 6z"
	iconStop     icon = "M5 5h10v10H5z"
	iconDownload icon = "M10 3v10M6 9l4 4 4-4M4 17h12"
	iconUpload   icon = "M10 13V3M6 7l4-4 4 4M3 12v5h14v-5"
	iconOpen     icon = "M2.5 4.5h5l2 2h8v9.5h-15z"
	iconSaved    icon = "M3 4h14v4H3zM4.5 8v8.5h11V8M8.5 11h3"
	iconCompare  icon = "M4 17v-6M10 17V3M16 17V8"
	iconSettings icon = "M3 6h14M3 14h14M7 3.5v5M13 11.5v5"
	iconLock     icon = "M4.5 9h11v8h-11zM7 9V6a3 3 0 0 1 6 0v3"
	iconWarning  icon = "M10 3l8 14H2zM10 8.5v3.5M10 14.5v.1"
	iconInfo     icon = "M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15zM10 9.5v4M10 6.5v.1"
	iconClose    icon = "M5 5l10 10M15 5L5 15"
)

func (i icon) render() app.UI {
	return app.Raw(`<svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d="` + string(i) + `"/></svg>`)
}
