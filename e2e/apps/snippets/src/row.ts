document.title += "+";
