// Package format holds what the file formats have in common: errors that carry
// a position, plain tables, and the limits on what is read.
//
// The formats are in the packages below this one. Most callers need only two:
// input, which reads any mix of files, and output, which writes any export.
package format
