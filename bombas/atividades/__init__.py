"""O que o estudante faz sem editar código. Uma atividade só usa de outra o que está no `__init__` dela."""
