"""What a user sends -> checked values. An instance goes plain_text, tokens, rows: see reader."""
