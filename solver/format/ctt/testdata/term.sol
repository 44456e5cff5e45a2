algebra hall 0 0
algebra hall 0 1
algebra hall 0 3
botany hall 1 0
botany cupboard 2 0
chemistry cupboard 1 1
