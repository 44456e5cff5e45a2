package generate

import (
	"time"

	"slotwise/solver/model"
)

// The features of a university's rooms, as indexes into featureNames.
const (
	projector = iota
	laboratory
	computers
)

var featureNames = []string{"projector", "laboratory", "computers"}

const years = 3

type department struct {
	name, code string
	// practical names the weekly double period, which needs a room with the feature.
	practical string
	feature   int
	// titles lists each year's lecture courses: coreCourses of them, then the options.
	titles [years][5]string
}

const coreCourses = 3

var departments = []department{
	{"Mathematics", "MATH", "Computational Mathematics", computers, [years][5]string{
		{"Calculus", "Linear Algebra", "Sets, Logic and Proof", "Geometry", "Discrete Mathematics"},
		{"Real Analysis", "Groups and Rings", "Differential Equations", "Number Theory", "Numerical Methods"},
		{"Complex Analysis", "Topology", "Measure and Integration", "Galois Theory", "Dynamical Systems"},
	}},
	{"Physics", "PHYS", "Physics Laboratory", laboratory, [years][5]string{
		{"Classical Mechanics", "Waves and Optics", "Electricity and Magnetism", "Introduction to Astronomy", "Special Relativity"},
		{"Quantum Mechanics", "Thermal Physics", "Electrodynamics", "Stars and Galaxies", "Electronics"},
		{"Solid State Physics", "Nuclear and Particle Physics", "Statistical Mechanics", "Cosmology", "Lasers and Photonics"},
	}},
	{"Chemistry", "CHEM", "Chemistry Laboratory", laboratory, [years][5]string{
		{"Atoms and Bonding", "Foundations of Organic Chemistry", "Energy and Equilibria", "Chemistry of Life", "Environmental Chemistry"},
		{"Organic Synthesis", "Transition Metals", "Reaction Kinetics", "Spectroscopy", "Analytical Chemistry"},
		{"Catalysis", "Quantum Chemistry", "Reaction Mechanisms", "Medicinal Chemistry", "Polymers"},
	}},
	{"Biology", "BIOL", "Biology Laboratory", laboratory, [years][5]string{
		{"Cell Biology", "Genetics", "Diversity of Life", "Human Physiology", "Plant Science"},
		{"Molecular Biology", "Ecology", "Microbiology", "Animal Behaviour", "Marine Biology"},
		{"Evolution", "Immunology", "Developmental Biology", "Genomics", "Conservation Biology"},
	}},
	{"Computing", "COMP", "Programming Workshop", computers, [years][5]string{
		{"Introduction to Programming", "Computer Systems", "Data Structures", "Web Development", "Computing and Society"},
		{"Algorithms", "Databases", "Operating Systems", "Computer Graphics", "Human-Computer Interaction"},
		{"Compilers", "Distributed Systems", "Machine Learning", "Cryptography", "Robotics"},
	}},
	{"Earth Sciences", "GEOL", "Rocks and Maps Practical", laboratory, [years][5]string{
		{"The Dynamic Earth", "Minerals and Rocks", "Earth History", "Oceans and Atmosphere", "Natural Hazards"},
		{"Sedimentology", "Structural Geology", "Geochemistry", "Palaeontology", "Remote Sensing"},
		{"Geophysics", "Plate Tectonics", "Climate Change", "Volcanology", "Hydrogeology"},
	}},
	{"Psychology", "PSYC", "Research Methods Workshop", computers, [years][5]string{
		{"Mind and Brain", "Social Psychology", "Child Development", "History of Psychology", "Health Psychology"},
		{"Cognitive Psychology", "Perception", "Personality", "Psychology of Language", "Psychology at Work"},
		{"Cognitive Neuroscience", "Clinical Psychology", "Learning and Memory", "Forensic Psychology", "Sleep and Attention"},
	}},
	{"Statistics", "STAT", "Data Analysis Workshop", computers, [years][5]string{
		{"Probability", "Introduction to Statistics", "Working with Data", "Surveys and Sampling", "Data Visualisation"},
		{"Statistical Inference", "Linear Models", "Stochastic Processes", "Design of Experiments", "Operational Research"},
		{"Bayesian Statistics", "Time Series", "Multivariate Analysis", "Medical Statistics", "Actuarial Science"},
	}},
}

// universityWeek has periods of 50 minutes, a break for lunch, a free Wednesday
// afternoon and a short Friday.
func universityWeek() model.Week {
	const firstHour, lunchHour = 9, 13
	var week model.Week
	for i, closes := range []model.Clock{18, 18, 13, 18, 17} {
		for hour := model.Clock(firstHour); hour < closes; hour++ {
			if hour != lunchHour {
				week = append(week, model.Period{Day: time.Monday + time.Weekday(i), Start: hour * 60, End: hour*60 + 50})
			}
		}
	}
	return week
}
