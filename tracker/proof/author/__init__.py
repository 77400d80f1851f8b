"""What rests on the author's word: splits by hand, notes and labels."""
