import "./time.css";

export const time = "12:00";
