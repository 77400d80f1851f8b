"""Steps: opening a proof, applying a move, writing its children, and taking it back."""
