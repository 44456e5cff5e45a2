// Package format holds what the file formats have in common: errors that carry
// a position, plain tables, and the limits on what is read.
//
// Each format is a package below this one. Most callers need only two of them:
// input, which reads any mix of files, and output, which writes any export.
package format
