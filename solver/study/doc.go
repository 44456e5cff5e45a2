// Package study repeats the experiments of Qaurooni's paper on any problems: the
// comparison of algorithms in its Figure 4, and the analysis of recombination in
// its Figure 5.
//
// A [Plan] lists the jobs, [Execute] runs them, and a [Report] turns the results
// into tables, tests and charts. A [Job] and a [Result] are plain data, so a
// [Runner] may send them anywhere: [RunHere] uses the calling goroutine, and the
// page a Web Worker.
package study
