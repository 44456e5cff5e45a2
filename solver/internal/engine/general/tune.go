package general

import (
	"os"
	"strconv"
)

func tune(name string, value float64) float64 {
	if v, err := strconv.ParseFloat(os.Getenv(name), 64); err == nil {
		return v
	}
	return value
}

var (
	tStudent    = tune("STUDENT", 1)
	tNeutral    = tune("NEUTRAL", 1)
	tPartners   = tune("PARTNERS", 4)
	tTries      = tune("TRIES", 8)
	tDrift      = tune("DRIFT", 20)
	tSoothe     = tune("SOOTHE", 20)
	tChain      = tune("CHAIN", 40)
	tHope       = tune("HOPE", 20)
	tHopeShare  = tune("HOPESHARE", 0.1)
	tMost       = tune("MOST", 4)
	tMost2      = tune("MOST2", 2)
	tLength     = tune("LENGTH", 8)
	tBold       = tune("BOLD", 25)
	tPushTries  = tune("PUSHTRIES", 3)
	tDear       = tune("DEAR", 2)
	tHot        = tune("HOT", 1)
	tCold       = tune("COLD", 0.15)
	tSettleHot  = tune("SHOT", 0.5)
	tSettleCold = tune("SCOLD", 0.1)
	tDrowsy     = tune("DROWSY", 8)
	tDebug      = tune("DEBUG", 0)
)
