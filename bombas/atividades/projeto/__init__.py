"""O projeto da lição 15: o local de cada estudante, o parecer sobre as escolhas dele e o memorial de cálculo."""

from ._formulario import projeto
