"""What a user sends -> checked values. An instance goes plain_text, tokens, limits: see reader."""
