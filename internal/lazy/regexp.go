// Package lazy puts off compiling regular expressions. The page and each of its
// workers would otherwise start by compiling all of the readers', and use few.
package lazy

import (
	"regexp"
	"sync"
)

// Regexp returns a function that gives the compiled expression. That panics if it is invalid.
func Regexp(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
