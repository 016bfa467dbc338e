document.body.append("The list's script ran.");
